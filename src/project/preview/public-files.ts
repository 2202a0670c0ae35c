import fs from 'node:fs'
import path from 'node:path'
import { LIMITS } from '../../diagnostics/limits.js'
import { realPath } from '../../disk/real-path.js'

/** The only kinds of file that the preview serves, since a file of any other kind may hold a secret. */
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.md': 'text/markdown',
  '.markdown': 'text/markdown',
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
}

/** The hidden folders in which projects keep what GitHub shows. */
const PUBLIC_HIDDEN_FOLDERS = ['.documentary', '.github']

export function mediaTypeOf(file: string): string | undefined {
  return MEDIA_TYPES[path.extname(file).toLowerCase()]
}

export function isMarkdown(file: string): boolean {
  return mediaTypeOf(file) === 'text/markdown'
}

/** The bytes of a page or an image of the project. Both the path and the file that it leads to must be public. */
export function readPublicFile(root: string, file: string): Buffer | undefined {
  const real = realPath(path.resolve(root, file))
  if (!real || !isPublic(root, path.resolve(root, file)) || !isPublic(realPath(root) ?? root, real)) return undefined
  const stats = fs.statSync(real)
  return stats.isFile() && stats.size <= LIMITS.fileBytes ? fs.readFileSync(real) : undefined
}

function isPublic(root: string, file: string): boolean {
  const relative = path.relative(root, file)
  // The `..` that leads out of the project counts as hidden. On Windows, a path on another drive stays absolute.
  const isHidden = (name: string): boolean => name.startsWith('.') && !PUBLIC_HIDDEN_FOLDERS.includes(name)
  return !!mediaTypeOf(file) && !path.isAbsolute(relative) && !relative.split(path.sep).some(isHidden)
}
