import fs from 'node:fs'
import path from 'node:path'

/**
 * Moves the process into a package as `npm run` there would, and returns the function that moves it back.
 * Components run in this process, and examples inherit its variables. pnpm installs a package's commands only in its
 * own `node_modules/.bin`, so that goes on the PATH.
 */
export function enterFolder(folder: string): () => void {
  const { PATH, PWD } = process.env
  const before = process.cwd()
  const commands = path.join(folder, 'node_modules', '.bin')
  process.chdir(folder)
  if (PWD) process.env.PWD = folder
  if (PATH && fs.existsSync(commands)) process.env.PATH = commands + path.delimiter + PATH
  return () => {
    process.chdir(before)
    if (PWD) process.env.PWD = PWD
    if (PATH) process.env.PATH = PATH
  }
}
