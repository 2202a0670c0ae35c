import fs from 'node:fs'
import path from 'node:path'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { DISK, type Disk } from '../../resolve/disk.js'
import { type Aspect, MISSING, observe } from '../cache/facts.js'
import type { Briefing, JournalEntry } from './protocol.js'

const { openSync, statSync, writeSync } = fs

/** Notes what this process looks at. Each note is written at once, so that it survives a crash or a kill. */
export class Journal {
  readonly #descriptor: number | undefined
  readonly #noted = new Set<string>()
  /** What the run has made from nothing, and so is no input of it. */
  readonly #made = new Set<string>()
  #isPaused = false

  /** The file system, for a resolver whose questions are to be recorded. */
  readonly disk: Disk = {
    kind: (file) => this.#ask('kind', file, DISK.kind),
    text: (file) => this.#ask('content', file, DISK.text),
    real: (file) => this.#ask('link', file, DISK.real) ?? file,
  }

  constructor({ journal, cache }: Briefing) {
    // With no O_CREAT, a process that starts after the run has ended leaves nothing behind.
    this.#descriptor = orUndefined(() => openSync(journal, fs.constants.O_WRONLY | fs.constants.O_APPEND))
    this.#made.add(cache.folder).add(path.resolve('/dev'))
  }

  get isPaused(): boolean {
    return this.#isPaused
  }

  /**
   * To be called before the look itself, so that a change at any later moment shows in the stamp.
   * Returns the stamp, unless the look is noted already or is not recorded.
   */
  see(aspect: Aspect, file: string): string | undefined {
    if (!this.#isNew(`${aspect} ${file}`) || this.#isMade(file)) return undefined
    const saw = this.unrecorded(() => observe(aspect, file))
    this.write({ saw })
    return saw.stamp
  }

  /** Notes a file that was read at some time since the process started. */
  seeLate(file: string): void {
    if (this.#noted.has(`content ${file}`) || this.#isMade(file)) return
    const changedAt = orUndefined(() => statSync(file).ctimeMs) ?? Infinity
    if (changedAt > Date.now() - process.uptime() * 1000) this.write({ incomplete: `${file} changed during the run` })
    this.see('content', file)
  }

  seeVariable(variable: string): void {
    if (this.#isNew(`variable ${variable}`)) this.write({ variable })
  }

  /** `replaces` says that nothing of what was at the path is left. */
  noteWrite(file: string, replaces: boolean): void {
    if (replaces && !this.#isPaused) this.#made.add(file)
    if (this.#isNew(`wrote ${file}`)) this.write({ wrote: file })
  }

  write(entry: JournalEntry): void {
    if (this.#descriptor !== undefined) writeSync(this.#descriptor, `${JSON.stringify(entry)}\n`)
  }

  /** Does typtych's own work, whose reads are not the example's. */
  unrecorded<T>(work: () => T): T {
    const wasPaused = this.#isPaused
    this.#isPaused = true
    try {
      return work()
    } finally {
      this.#isPaused = wasPaused
    }
  }

  #ask<T>(aspect: Aspect, file: string, question: (file: string) => T): T | undefined {
    // What was just found missing need not be looked for again.
    if (this.see(aspect, file) === MISSING) return undefined
    return this.unrecorded(() => question(file))
  }

  #isMade(file: string): boolean {
    for (let end = file.length; end > 0; end = file.lastIndexOf(path.sep, end - 1)) {
      if (this.#made.has(file.slice(0, end))) return true
    }
    return false
  }

  #isNew(note: string): boolean {
    if (this.#isPaused || this.#noted.has(note)) return false
    this.#noted.add(note)
    return true
  }
}
