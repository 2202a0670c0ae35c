import path from 'node:path'
import type { Job } from '../job/job.js'
import { SCRIPT_EXTENSIONS } from './paths.js'

/** The file that a path means when it may leave out the extension and `index`. A closing slash means a folder. */
export function findScript(job: Job, written: string): string | undefined {
  const files = written.endsWith('/') ? [] : ['', ...SCRIPT_EXTENSIONS].map((extension) => written + extension)
  const index = path.posix.join(written, 'index')
  const indexes = SCRIPT_EXTENSIONS.map((extension) => index + extension)
  return [...files, ...indexes].find((file) => job.kind(file) === 'file')
}

/** The slash that keeps a typed path a folder's once it has been resolved, or nothing. */
export function closingSlashOf(typed: string): string {
  return /[\\/]$|^\.$/.test(typed) ? '/' : ''
}
