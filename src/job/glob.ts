import path from 'node:path'
import { braceExpand, Minimatch } from 'minimatch'
import { realPath } from '../disk/real-path.js'
import type { Job } from './job.js'

/** A leading `!` or `#` has no special meaning in these patterns. Windows ignores letter case. */
const OPTIONS = { nonegate: true, nocomment: true, nocase: process.platform === 'win32' }
const ANY_DEPTH = '**'

/**
 * The paths that match a pattern with forward slashes, sorted. Folders are listed through the job, so that the outputs
 * of earlier steps match too, and watch mode sees a new match. No wildcard matches a hidden name or `node_modules`.
 */
export function glob(job: Job, pattern: string): string[] {
  const found = braceExpand(pattern).flatMap((alternative) => {
    const isFoldersOnly = alternative.endsWith('/')
    let paths = ['.']
    for (const part of job.workspace.relative(alternative).split('/')) paths = matchesOfPart(job, paths, part)
    return paths.filter((file) => (isFoldersOnly ? job.kind(file) === 'folder' : job.kind(file)))
  })
  return [...new Set(found)].sort()
}

/** Whether a path matches a pattern, whatever is on disk. */
export function matchesGlob(file: string, pattern: string): boolean {
  return new Minimatch(pattern, { ...OPTIONS, dot: true }).match(file)
}

/** The paths in `folders` that one part of a pattern, between two slashes, stands for. */
function matchesOfPart(job: Job, folders: readonly string[], part: string): string[] {
  if (part === ANY_DEPTH) {
    const entered = new Set<string>()
    return folders.flatMap((folder) => pathsFrom(job, folder, entered))
  }
  const matcher = new Minimatch(part, OPTIONS)
  if (!matcher.hasMagic())
    return folders.flatMap((folder) => (job.workspace.kind(folder) === 'file' ? [] : path.posix.join(folder, part)))
  // A folder such as `[id]` is also matched by its own name.
  const matches = (name: string): boolean => name === part || matcher.match(name)
  return folders.flatMap((folder) =>
    namesIn(job, folder).flatMap((name) => (matches(name) ? path.posix.join(folder, name) : [])),
  )
}

/** A folder and all that is below it. A linked folder is entered once, since links may form a loop. */
function pathsFrom(job: Job, start: string, entered: Set<string>): string[] {
  if (!isFolder(job, start)) return []
  const real = realPath(job.workspace.resolve(start)) ?? start
  if (entered.has(real)) return []
  entered.add(real)
  const below = namesIn(job, start).flatMap((name) => (name.startsWith('.') ? [] : path.posix.join(start, name)))
  return [
    start,
    ...below.flatMap((entry) => (job.workspace.kind(entry) === 'folder' ? pathsFrom(job, entry, entered) : entry)),
  ]
}

function namesIn(job: Job, folder: string): string[] {
  return isFolder(job, folder) ? job.list(folder).filter((name) => name !== 'node_modules') : []
}

/** A missing folder is an input, as it may yet appear. A file that a pattern only passes by is not. */
function isFolder(job: Job, file: string): boolean {
  return job.workspace.kind(file) !== 'file' && job.kind(file) === 'folder'
}
