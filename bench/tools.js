import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Folder } from './folder.js'

/** The scripts of typtych's commands by name, in a copy that is packed and installed as users have it. */
export const OURS = install({ typtych: `file:${pack()}` })

/** Installs packages into a temporary folder, and returns the scripts of their commands. */
export function install(dependencies) {
  const folder = new Folder({ 'package.json': JSON.stringify({ private: true, dependencies }) })
  execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel=error', { cwd: folder.path })
  return Object.assign({}, ...Object.keys(dependencies).map((name) => commandsOf(folder.at(`node_modules/${name}`))))
}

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
