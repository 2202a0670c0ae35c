import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Folder } from './folder.js'

/** The scripts of typtych's commands, by name. */
export const OURS = commandsOf(fileURLToPath(new URL('..', import.meta.url)))

/** Installs packages into a temporary folder, and returns the scripts of their commands. */
export function install(dependencies) {
  const folder = new Folder({ 'package.json': JSON.stringify({ private: true, dependencies }) })
  execSync('npm install --ignore-scripts --no-audit --no-fund --loglevel=error', { cwd: folder.path })
  return Object.assign({}, ...Object.keys(dependencies).map((name) => commandsOf(folder.at(`node_modules/${name}`))))
}

function commandsOf(folder) {
  const { bin = {} } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  return Object.fromEntries(Object.entries(bin).map(([name, script]) => [name, path.join(folder, script)]))
}
