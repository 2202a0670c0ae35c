import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Folder } from './folder.js'

/** The scripts of typtych's commands by name, in a copy that is packed and installed as users have it. */
export const OURS = install({ typtych: `file:${pack()}` })

/** Installs packages into a temporary folder, and returns the scripts of their commands. */
export function install(dependencies) {
  const modules = download(dependencies)
  return Object.assign({}, ...Object.keys(dependencies).map((name) => commandsOf(path.join(modules, name))))
}

/** Installs packages into a temporary folder, and returns its `node_modules`. */
export function download(dependencies) {
  const folder = new Folder({ 'package.json': JSON.stringify({ private: true, dependencies }) })
  execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel=error', { cwd: folder.path })
  return folder.at('node_modules')
}

// documentary has a `typal` command of its own that does nothing, so the real one comes last.
export const ORIGINALS = { documentary: '1.38.7', typal: '2.0.4' }

/** typedoc cannot use TypeScript 7. */
export const TYPEDOC = { typedoc: '0.28.20', 'typedoc-plugin-markdown': '4.14.1', typescript: '5.9.3' }

/** Builds and packs this checkout, and returns the path of the archive. */
function pack() {
  const folder = new Folder()
  const cwd = fileURLToPath(new URL('..', import.meta.url))
  execSync(`npm pack --loglevel=error --pack-destination "${folder.path}"`, { cwd })
  return folder.at(fs.readdirSync(folder.path)[0])
}

function commandsOf(folder) {
  const { bin = {} } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  return Object.fromEntries(Object.entries(bin).map(([name, script]) => [name, path.join(folder, script)]))
}
