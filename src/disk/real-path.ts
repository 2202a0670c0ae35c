import fs from 'node:fs'

/** A file's canonical path, which is the same through any link and in any letter case. A missing file has none. */
export function realPath(file: string): string | undefined {
  try {
    return fs.realpathSync.native(file)
  } catch {
    return undefined
  }
}
