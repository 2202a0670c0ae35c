// What V8 compiles a bundle to is kept on the user's machine, which saves a large part of a short run.
import fs from 'node:fs'
import path from 'node:path'
import type { Script } from 'node:vm'
import { borrowBytes } from '../disk/borrow-bytes.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { ownFile } from './own-package.js'

// These are taken before an example's recorder replaces them, so that it does not see the cache.
const { closeSync, mkdirSync, openSync, renameSync, statSync, unlinkSync, writevSync } = fs

/** V8 saves only the functions that have run, and the first run may be `--help`, so a few of each command add to an entry. */
const SAVES_PER_COMMAND = 3

const LINE_FEED = 10

/** Code that V8 has not compiled in this process has no counters for coverage. */
const isDisabled = Boolean(process.env.NODE_V8_COVERAGE)

/**
 * The cached code of one bundle. It lies inside typtych's own folder, where only someone who could change the bundle
 * itself can change it. The file holds the code, and then a line with a key and the command of each save.
 */
export class CodeCache {
  /** These bytes are borrowed, so use them before the next file is read. */
  readonly code: Buffer | undefined
  readonly #file: string
  readonly #key: string
  readonly #savers: readonly string[] = []

  constructor(bundle: string) {
    const release = `${process.version}-${process.platform}-${process.arch}`
    this.#file = ownFile(`node_modules/.cache/typtych/${path.basename(bundle)}-${release}`)
    // V8 takes cached code for any source of the same length, and the code remembers the path that it was made at.
    const { size, mtimeMs, ctimeMs } = statSync(bundle)
    this.#key = JSON.stringify([bundle, size, mtimeMs, ctimeMs])
    const entry = isDisabled ? undefined : orUndefined(() => borrowBytes(this.#file))
    const end = entry?.lastIndexOf(LINE_FEED) ?? -1
    const [key, ...savers] = entry?.toString('utf8', end + 1).split('\t') ?? []
    if (key !== this.#key) return
    this.code = entry?.subarray(0, end)
    this.#savers = savers
  }

  /** Saves what a script has compiled so far. Where nothing can be written, later runs compile it again. */
  save(script: Script, command: string): void {
    const isFilled = this.#savers.filter((saver) => saver === command).length >= SAVES_PER_COMMAND
    if (isDisabled || (isFilled && !script.cachedDataRejected)) return
    const draft = `${this.#file}.${process.pid}.${process.hrtime.bigint()}`
    try {
      mkdirSync(path.dirname(draft), { recursive: true, mode: 0o755 })
      const descriptor = openSync(draft, 'wx', 0o644)
      try {
        const line = [this.#key, ...this.#savers, ...(isFilled ? [] : [command])].join('\t')
        writevSync(descriptor, [script.createCachedData(), Buffer.from(`\n${line}`)])
      } finally {
        closeSync(descriptor)
      }
      // A rename is atomic, so a process that runs at the same time reads one whole entry or the other.
      renameSync(draft, this.#file)
    } catch {
      orUndefined(() => unlinkSync(draft))
    }
  }
}
