import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { realPath } from '../../disk/real-path.js'

/** A text with the paths and file URLs in the working folder made relative to it, with forward slashes. */
export function withRelativePaths(text: string, cwd: string): string {
  const folders = [realPath(cwd) ?? cwd, cwd].filter((folder) => path.dirname(folder) !== folder)
  const spellings = folders.flatMap((folder) => [pathToFileURL(folder).href, folder.replaceAll('\\', '\\\\'), folder])
  if (!spellings.length) return text
  const folder = spellings.map((spelling) => spelling.replace(/[^\w/]/g, '\\$&')).join('|')
  const paths = new RegExp(`(?<![\\w.-])(?:${folder})(?:[\\\\/]+([^\\s'"():]*)|(?![\\w.-]))`, 'g')
  return text.replace(paths, (_, rest: string | undefined) =>
    rest === undefined ? '.' : path.sep === '/' ? rest : rest.replace(/\\+/g, '/'),
  )
}
