// Which folder is a file's project, and which files are in it.
import fs from 'node:fs'
import path from 'node:path'
import { foldersUpFrom } from '../../disk/paths.js'
import { MANIFEST } from '../../job/manifest.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import type { DiskView } from './disk-view.js'

/** A folder with no package.json may be a whole home folder, so the search for files ends here. */
const MOST_FOLDERS = 2000

/** A package.json that only sets `type` for its folder does not make a package. */
function isPackage(manifest: string | undefined): boolean {
  return /"(?:name|scripts|typtych|(?:devD|d)ependencies)"\s*:/.test(manifest ?? '')
}

/** The folder that a file's paths are from: its package, or else the editor's folder that holds it. */
export function rootOf(file: string, editorFolders: readonly string[]): string {
  const folders = foldersUpFrom(path.dirname(file))
  const manifestIn = (folder: string) => orUndefined(() => fs.readFileSync(path.join(folder, MANIFEST), 'utf8'))
  const own = folders.find((folder) => {
    const manifest = manifestIn(folder)
    if (isPackage(manifest)) return true
    const hasSchemas = (): boolean => ['types', 'documentary'].some((name) => fs.existsSync(path.join(folder, name)))
    return editorFolders.includes(folder) && (manifest !== undefined || hasSchemas())
  })
  const usual = folders.find((folder) => /^(types|documentary)$/.test(path.basename(folder)))
  return own ?? folders.find((folder) => editorFolders.includes(folder)) ?? path.dirname(usual ?? file)
}

/** The paths of a project's saved files, less those that are hidden, installed, ignored or in another package. */
export function savedFiles(disk: DiskView): string[] {
  const textOf = (file: string) => orUndefined(() => disk.load(path.join(disk.root, file))?.text)
  // Only the plain names of .gitignore are read, which is enough to pass over built copies of the sources.
  const ignored = new Set(
    textOf('.gitignore')
      ?.split('\n')
      .map((line) => line.trim().replace(/^\/|\/$/g, '')),
  )
  const files: string[] = []
  const folders = ['']
  for (const folder of folders) {
    const entries = orUndefined(() => disk.entries(path.join(disk.root, folder))) ?? []
    if (folder && entries.some(({ name }) => name === MANIFEST) && isPackage(textOf(`${folder}/${MANIFEST}`))) continue
    for (const entry of entries) {
      const file = path.posix.join(folder, entry.name)
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
      if (entry.isFile()) files.push(file)
      else if (entry.isDirectory() && !ignored.has(file) && folders.length < MOST_FOLDERS) folders.push(file)
    }
  }
  return files
}
