import fs from 'node:fs'
import path from 'node:path'
import { nearest } from '../text/suggest.js'

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the disk is read-only',
  EADDRINUSE: 'it is in use',
  ERR_SOCKET_BAD_PORT: 'a port is a whole number from 0 to 65535',
}

/** Why a file operation failed, in words and without the absolute path that Node.js puts in its messages. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException
  return CAUSES[code ?? ''] ?? code ?? message
}

/** A hint for a path that does not exist: the existing one that differs by letter case or by a slip. */
export function nearPathHint(cwd: string, missing: string): string | undefined {
  const corrected: string[] = []
  for (const part of missing.split('/')) {
    const folder = path.resolve(cwd, corrected.length ? `${corrected.join('/')}/` : '')
    const name = fs.existsSync(path.join(folder, part)) || !part ? part : nearest(part, entriesOf(folder))
    if (name === undefined) return undefined
    corrected.push(name)
  }
  const found = corrected.join('/')
  if (found === missing) return undefined
  const caseOnly = found.toLowerCase() === missing.toLowerCase()
  return `Did you mean "${found}"?${caseOnly ? ' The letter case differs.' : ''}`
}

function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(folder)
  } catch {
    return []
  }
}
