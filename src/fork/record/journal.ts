import fs from 'node:fs'
import path from 'node:path'
import { type Aspect, MISSING, type Observation, observe } from '../../cache/facts.js'
import { realPath } from '../../disk/real-path.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { DISK, type Disk } from '../../resolve/disk.js'
import type { Briefing, JournalEntry } from './protocol.js'

const { openSync, readFileSync, statSync, writeSync } = fs

/** Notes what this process looks at. Each note is written at once, so that it survives a crash or a kill. */
export class Journal {
  readonly #descriptor: number | undefined
  readonly #noted = new Set<string>()
  /** The folders whose files are neither inputs nor products: the cache, and the devices. */
  readonly #ignored: ReadonlySet<string>
  /** The paths that the run has made from nothing. What it reads there is no input. */
  readonly #made: Set<string>
  /** The state of each file before the run added to it. It becomes an input if the run then reads the file. */
  readonly #beforeAppends = new Map<string, Observation>()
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
    this.#ignored = new Set([cache.folder, path.resolve('/dev')])
    // A child takes over what the other processes of the run have made so far.
    const notes = orUndefined(() => readFileSync(journal, 'utf8').match(/^\{"made":.*\}$/gm)) ?? []
    this.#made = new Set(notes.flatMap((note) => orUndefined(() => JSON.parse(note).made) ?? []))
  }

  get isPaused(): boolean {
    return this.#isPaused
  }

  /**
   * To be called before the look itself, so that a change at any later moment shows in the stamp.
   * Returns the stamp, unless the look is noted already or is not recorded.
   */
  see(aspect: Aspect, file: string): string | undefined {
    if (this.#isPaused || isWithin(this.#ignored, file)) return undefined
    if (isWithin(this.#made, file)) {
      // A link that the run made may lead to a file that it did not make.
      const real = this.#throughLinks(file)
      if (!isWithin(this.#made, real)) this.see(aspect, real)
      return undefined
    }
    if (!this.#isNew(`${aspect} ${file}`)) return undefined
    const beforeAppend = this.#beforeAppends.get(file)
    if (beforeAppend && (aspect === 'content' || aspect === 'stats')) this.write({ saw: beforeAppend })
    const saw = this.unrecorded(() => observe(aspect, file))
    this.write({ saw })
    return saw.stamp
  }

  /** Notes a file that was read at some time since the process started. */
  seeLate(file: string): void {
    if (this.#noted.has(`content ${file}`) || isWithin(this.#ignored, file) || isWithin(this.#made, file)) return
    const changedAt = orUndefined(() => statSync(file).ctimeMs) ?? Infinity
    if (changedAt > Date.now() - process.uptime() * 1000) this.write({ incomplete: `${file} changed during the run` })
    this.see('content', file)
  }

  seeVariable(variable: string): void {
    if (this.#isNew(`variable ${variable}`)) this.write({ variable })
  }

  /** Notes a write that is about to be tried. `replaces` says that it leaves nothing of what was at the path. */
  noteWrite(file: string, replaces: boolean): void {
    if (this.#isPaused || isWithin(this.#ignored, file)) return
    const inRealFolder = path.join(this.#throughLinks(path.dirname(file)), path.basename(file))
    for (const spelling of [file, inRealFolder]) {
      if (this.#isNew(`wrote ${spelling}`)) this.write({ wrote: spelling })
      if (!replaces || isWithin(this.#made, spelling)) continue
      this.#made.add(spelling)
      this.write({ made: spelling })
    }
  }

  /** Notes a write to the file that a path leads to, for calls that follow a link and do not replace it. */
  noteWriteThroughLink(file: string): void {
    if (!isWithin(this.#ignored, file)) this.noteWrite(this.#throughLinks(file), false)
  }

  beforeAppend(file: string): void {
    if (this.#beforeAppends.has(file)) return
    const before = this.unrecorded(() => observe('content', file))
    this.#beforeAppends.set(file, before)
  }

  /** Notes that the run reads something that cannot be recorded, so that it is not kept. */
  noteUnseen(reason: string): void {
    if (this.#isNew(`unseen ${reason}`)) this.write({ incomplete: reason })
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

  /** A path with the links followed in as much of it as exists. */
  #throughLinks(file: string): string {
    const folder = path.dirname(file)
    const real = folder === file ? file : this.unrecorded(() => realPath(file))
    return real ?? path.join(this.#throughLinks(folder), path.basename(file))
  }

  #isNew(note: string): boolean {
    if (this.#isPaused || this.#noted.has(note)) return false
    this.#noted.add(note)
    return true
  }
}

/** Whether a path is one of `paths`, or is below one. */
function isWithin(paths: ReadonlySet<string>, file: string): boolean {
  for (let end = file.length; end > 0; end = file.lastIndexOf(path.sep, end - 1)) {
    if (paths.has(file.slice(0, end))) return true
  }
  return false
}
