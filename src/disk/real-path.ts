import fs from 'node:fs'

/** The same for every path to one file, through links or in another letter case. A missing file has none. */
export function realPath(file: string): string | undefined {
  try {
    return fs.realpathSync.native(file)
  } catch {
    return undefined
  }
}
