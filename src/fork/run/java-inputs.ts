import path from 'node:path'
import { observe } from '../../cache/facts.js'
import { DISK } from '../../resolve/disk.js'
import type { Recording } from '../record/read-journal.js'

/**
 * The files that the arguments of `java` name, for watch mode to follow. The program may read any others, such as
 * those on its jar's `Class-Path`, so its run is never kept.
 */
export function javaInputs(args: readonly string[], cwd: string): Recording {
  const files = args.map((arg) => path.resolve(cwd, arg.replace(/^-[^=]*=|^@/, '')))
  const observations = files.filter((file) => DISK.kind(file) !== 'folder').map((file) => observe('content', file))
  return { observations, variables: [], written: new Set(), made: [], detached: [] }
}
