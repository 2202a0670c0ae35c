import path from 'node:path'
import { realPath } from '../disk/real-path.js'
import type { Job } from './job.js'

/**
 * The path itself if it is not a folder, or else the files below it whose names match.
 * Hidden entries and `node_modules` are passed over, and a linked folder is entered once.
 */
export function filesAt(job: Job, start: string, names: RegExp): string[] {
  const entered = new Set<string>()
  const below = (folder: string): string[] => {
    const real = realPath(job.workspace.resolve(folder)) ?? folder
    if (entered.has(real)) return []
    entered.add(real)
    return job.list(folder).flatMap((name) => {
      if (name.startsWith('.') || name === 'node_modules') return []
      const entry = path.posix.join(folder, name)
      const kind = job.workspace.kind(entry)
      return kind === 'folder' ? below(entry) : kind && names.test(name) ? [entry] : []
    })
  }
  const first = job.workspace.relative(start)
  return job.kind(first) === 'folder' ? below(first) : [first]
}

/** As `filesAt`, for a folder that a project need not have. */
export function filesInFolder(job: Job, folder: string, names: RegExp): string[] {
  return job.kind(folder) === 'folder' ? filesAt(job, folder, names) : []
}
