import fs from 'node:fs'
import path from 'node:path'
import { project, ROOT } from './project.js'

const FOLDERS = { 5: 'typescript5', 7: 'typescript' }

/** A scratch project that has TypeScript 5 or 7 installed. */
export function projectWithTypescript(t, version, files) {
  const p = project(t, files)
  fs.mkdirSync(p.at('node_modules'), { recursive: true })
  fs.symlinkSync(path.join(ROOT, 'node_modules', FOLDERS[version]), p.at('node_modules/typescript'), 'junction')
  return p
}
