import fs from 'node:fs'
import { realPath } from '../disk/real-path.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { DISK } from '../resolve/disk.js'

/** What a run may learn about a path. */
export type Aspect = 'content' | 'kind' | 'stats' | 'permissions' | 'listing' | 'link'

/** Something that a run learnt about a path, and that its output may depend on. */
export interface Observation {
  readonly aspect: Aspect
  readonly file: string
  readonly stamp: string
}

/** An observation as the cache keeps it. It holds while either its stamp or its digest does. */
export interface Fact extends Omit<Observation, 'stamp'> {
  readonly stamp?: string
  readonly digest?: string
}

/**
 * File times move in ticks, and a second write in one tick would leave a stamp as it is. Some file systems count
 * whole seconds, or two at a time. The others tick at least every 16 ms.
 */
const TICK_MS = { coarse: 2000, fine: 100 }
const chunk = Buffer.allocUnsafeSlow(2 ** 16)
/** The stamp of a path with nothing at it. */
export const MISSING = 'ENOENT'
const REGULAR_FILE = 'file '

// Taken now, because a running example may replace the functions of `fs`.
const { lstatSync, readdirSync, readlinkSync, statSync } = fs

const STAMPS: Readonly<Record<Aspect, (file: string) => string | undefined>> = {
  kind: DISK.kind,
  content(file) {
    const stats = statSync(file, { throwIfNoEntry: false })
    if (!stats?.isFile()) return stats && DISK.kind(file)
    return `${REGULAR_FILE}${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
  },
  stats(file) {
    const stats = statSync(file, { throwIfNoEntry: false })
    return stats && `${stats.mode} ${stats.uid} ${stats.gid} ${stats.isFile() && stats.size}`
  },
  permissions(file) {
    const stats = statSync(file, { throwIfNoEntry: false })
    return stats && `${stats.mode} ${stats.uid} ${stats.gid}`
  },
  listing: (folder) =>
    readdirSync(folder, { withFileTypes: true })
      .map((entry) => `${entry.name}${entry.isDirectory() ? '/' : entry.isSymbolicLink() ? '@' : ''}`)
      .sort()
      .join('\0'),
  link(file) {
    const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()
    return `${realPath(file)}\0${isLink ? readlinkSync(file) : ''}`
  },
}

/**
 * A stamp is a short text that is cheap to take, and that changes whenever the aspect does. The stamp of a file's
 * content also changes when the file is merely touched.
 */
function stampOf(aspect: Aspect, file: string): string {
  try {
    return STAMPS[aspect](file) ?? MISSING
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code)
  }
}

export function observe(aspect: Aspect, file: string): Observation {
  return { aspect, file, stamp: stampOf(aspect, file) }
}

/** The fact behind an observation, or `undefined` if the path has changed since the run looked at it. */
export function confirm(observation: Observation): Fact | undefined {
  const { aspect, file } = observation
  const hasContent = aspect === 'content' && observation.stamp.startsWith(REGULAR_FILE)
  const stamp = hasContent && process.versions.deno ? withDenoTimes(observation.stamp) : observation.stamp
  // The digest is taken before the stamp is compared, so that a change in between is noticed.
  const digest = hasContent ? digestOfFile(file) : undefined
  if (stampOf(aspect, file) !== stamp) return undefined
  if (!hasContent) return observation
  const changedAt = Number(stamp.slice(stamp.lastIndexOf(' ')))
  const tick = changedAt % 1000 ? TICK_MS.fine : TICK_MS.coarse
  return { aspect, file, digest, stamp: Date.now() - changedAt > tick ? stamp : undefined }
}

/** The fact that a path leads to `real`, if it still does. */
export function factOfLink(file: string, real: string): Fact | undefined {
  const fact = observe('link', file)
  return fact.stamp.startsWith(`${real}\0`) ? fact : undefined
}

/** A stamp that Node.js took, as Deno would: it has whole milliseconds for `mtime`, and whole seconds for `ctime`. */
function withDenoTimes(stamp: string): string {
  return stamp.replace(/(\S+) (\S+)$/, (_, mtime, ctime) => `${Math.floor(mtime)} ${Math.floor(ctime / 1000) * 1000}`)
}

/** The fact with the stamp that its path has now, or `undefined` if it no longer holds. */
export function recheck(fact: Fact): Fact | undefined {
  const now = observe(fact.aspect, fact.file)
  if (now.stamp === fact.stamp) return fact
  const renewed = fact.digest ? confirm(now) : undefined
  return renewed?.digest === fact.digest ? renewed : undefined
}

/** Whether a path was written at or after a moment, as far as its file system's clock can tell. */
export function hasChangedSince(file: string, moment: number): boolean {
  const changedAt = orUndefined(() => statSync(file).ctimeMs)
  return changedAt !== undefined && changedAt + (changedAt % 1000 ? 0 : TICK_MS.coarse) >= moment
}

/** A digest of a variable's value, which may be a secret and so is not kept itself. */
export function digestOfText(text: string | undefined): string {
  return text === undefined ? '' : createHash().update(text).digest('base64')
}

function digestOfFile(file: string): string | undefined {
  return orUndefined(() => {
    const [hash, descriptor] = [createHash(), fs.openSync(file, 'r')]
    try {
      for (let size = fs.readSync(descriptor, chunk); size; size = fs.readSync(descriptor, chunk)) {
        hash.update(chunk.subarray(0, size))
      }
    } finally {
      fs.closeSync(descriptor)
    }
    return hash.digest('base64')
  })
}

// An import would load node:crypto in every example, and in every build whose stamps all hold.
function createHash(): import('node:crypto').Hash {
  return process.getBuiltinModule('node:crypto').createHash('sha256')
}
