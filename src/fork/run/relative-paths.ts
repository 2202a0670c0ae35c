import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { realPath } from '../../disk/real-path.js'
import { escapeRegExp } from '../../text/text.js'

/** A stretch of a path, up to what is likely to end it in a message. */
const WORD = String.raw`[^\s'"():]*`
/** A folder on Windows. Its name may have spaces, as the backslash after it shows that the path goes on. */
const WINDOWS_FOLDER = String.raw`[^\s'"():\\]+(?: [^\s'"():\\]+){0,3}\\+`

/** A text with the paths and file URLs in the working folder made relative to it, with forward slashes. */
export function withRelativePaths(text: string, cwd: string, windows = process.platform === 'win32'): string {
  const { dirname } = windows ? path.win32 : path.posix
  const folders = [realPath(cwd) ?? cwd, cwd].filter((folder) => dirname(folder) !== folder)
  const spellings = folders.flatMap((folder) => [
    pathToFileURL(folder, { windows }).href,
    folder.replaceAll('\\', '\\\\'),
    folder,
    ...(windows ? [folder.replaceAll('\\', '/')] : []),
  ])
  if (!spellings.length) return text
  const folder = spellings.map(escapeRegExp).join('|')
  const inside = windows ? `(?:${WINDOWS_FOLDER})*${WORD}` : WORD
  // Windows takes a path in either case, and its tools disagree about that of the drive letter.
  const paths = new RegExp(`(?<![\\w.-])(?:${folder})(?:[\\\\/]+(${inside})|(?![\\w.-]))`, windows ? 'gi' : 'g')
  return text.replace(paths, (_, rest: string | undefined) =>
    rest === undefined ? '.' : windows ? rest.replace(/\\+/g, '/') : rest,
  )
}
