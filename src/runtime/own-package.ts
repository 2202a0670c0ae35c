import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

let root: string | undefined
let edition: string | undefined

/** Loads a CommonJS dependency at the moment it is needed, without bundling it. */
export function requireOnDemand<T>(name: string): T {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)(name) as T
}

/** The absolute path of a file in typtych's own package, wherever that is installed. */
export function ownFile(relative: string): string {
  // A bundle has its path in place of the URL.
  root ??= packageAbove(path.isAbsolute(import.meta.url) ? import.meta.url : fileURLToPath(import.meta.url))
  return path.join(root, relative)
}

/** A digest of this build's code, for the keys of caches. An install from git may be newer under the same version. */
export function ownEdition(): string {
  edition ??= fs.readFileSync(ownFile('dist/edition.txt'), 'utf8').trim()
  return edition
}

function packageAbove(file: string): string {
  const folder = path.dirname(file)
  return folder === file || fs.existsSync(path.join(folder, 'package.json')) ? folder : packageAbove(folder)
}
