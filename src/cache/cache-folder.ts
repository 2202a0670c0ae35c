import fs from 'node:fs'
import path from 'node:path'

/** Where a project's disposable files go. */
export function cacheFolder(cwd: string): string {
  return path.join(cwd, '.documentary', 'cache')
}

/** Makes the cache folder, with a file that keeps git and npm from taking any of it. */
export function prepareCacheFolder(cwd: string): void {
  try {
    fs.mkdirSync(cacheFolder(cwd), { recursive: true })
    fs.writeFileSync(path.join(cacheFolder(cwd), '.gitignore'), '*\n', { flag: 'wx' })
  } catch {
    // Either the .gitignore exists already, or the folder cannot be written, and then runs are merely uncached.
  }
}
