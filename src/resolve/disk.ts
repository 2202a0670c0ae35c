import fs from 'node:fs'
import { realPath } from '../disk/real-path.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { decode } from '../text/encoding.js'

/** What resolution asks of the file system. Every answer that it relies on passes through here, so a run can record it. */
export interface Disk {
  kind(file: string): 'file' | 'folder' | undefined
  text(file: string): string | undefined
  /** The path with its links followed. */
  real(file: string): string
}

// Taken now, because a running example may replace the functions of `fs`, as the recorder does.
const { readFileSync, statSync } = fs

export const DISK: Disk = {
  kind(file) {
    const stats = orUndefined(() => statSync(file, { throwIfNoEntry: false }))
    return stats && (stats.isDirectory() ? 'folder' : 'file')
  },
  text: (file) => (DISK.kind(file) === 'file' ? orUndefined(() => readSource(file)) : undefined),
  real: (file) => realPath(file) ?? file,
}

/** A file's text, in whichever encoding it was saved. */
export function readSource(file: string): string {
  const bytes = readFileSync(file)
  return decode(bytes)?.text ?? bytes.toString()
}
