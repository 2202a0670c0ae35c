import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { LIMITS } from '../../diagnostics/limits.js'

/** The swap, lock and backup files of editors, and the drafts of atomic writes. */
const SCRATCH_NAME = /^\.#|^#.*#$|~$|^\..*\.(?:sw[a-p]|tmp)$/

interface Entry {
  /** The file's inode, size and times, which are cheap to get and differ after any write. */
  readonly stamp: string
  /** A hash of the file's content, or the names in the folder. */
  readonly digest: string
}

/**
 * What each input held when it was read. Watch mode goes by this, and takes file events only as a reason to look,
 * so neither its own writes nor the way that an editor saves can mislead it.
 */
export class Ledger {
  #entries = new Map<string, Entry>()

  get files(): string[] {
    return [...this.#entries.keys()]
  }

  /** Records a file or folder as it is now, unless it is recorded already. */
  note(file: string): void {
    if (!this.#entries.has(file)) this.#entries.set(file, entryOf(file))
  }

  /** The files that have changed since they were recorded. */
  changed(files: readonly string[] = this.files): string[] {
    return files.filter((file) => {
      const entry = this.#entries.get(file)
      return entry && entryOf(file, entry).digest !== entry.digest
    })
  }

  /** Records files again, and returns those that had changed. */
  accept(files: readonly string[] = this.files): string[] {
    return files.filter((file) => {
      const entry = this.#entries.get(file)
      if (!entry) return false
      const now = entryOf(file, entry)
      this.#entries.set(file, now)
      return now.digest !== entry.digest
    })
  }

  keepOnly(files: readonly string[]): void {
    this.#entries = new Map(files.map((file) => [file, this.#entries.get(file) ?? entryOf(file)]))
  }
}

function entryOf(file: string, known?: Entry): Entry {
  try {
    const stats = fs.statSync(file, { bigint: true, throwIfNoEntry: false })
    if (!stats) return { stamp: '', digest: 'missing' }
    const stamp = `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`
    if (stamp === known?.stamp) return known
    const digest = digestOf(file, stats) ?? stamp
    // File times move in ticks, of up to two seconds, and a second write in the same tick would leave the stamp as it is.
    return { stamp: Date.now() - Number(stats.ctimeMs) > 2000 ? stamp : '', digest }
  } catch (error) {
    return { stamp: '', digest: `unreadable ${(error as NodeJS.ErrnoException).code}` }
  }
}

function digestOf(file: string, stats: fs.BigIntStats): string | undefined {
  if (stats.isDirectory()) {
    const names = fs.readdirSync(file).filter((name) => !SCRATCH_NAME.test(name))
    return `folder ${names.sort().join('/')}`
  }
  if (!stats.isFile()) return 'device'
  return stats.size > LIMITS.fileBytes ? undefined : createHash('sha256').update(fs.readFileSync(file)).digest('hex')
}
