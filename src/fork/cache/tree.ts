import fs from 'node:fs'
import path from 'node:path'
import { realPath } from '../../disk/real-path.js'
import { orUndefined } from '../../js-utils/or-undefined.js'

// Taken now, because a running example may replace the functions of `fs`.
const { lstatSync, readdirSync } = fs

export interface TreeEntry {
  readonly file: string
  readonly kind: 'folder' | 'link' | 'other'
}

/** A path and all that is below it. With `followLinks`, a linked folder is entered too, unless it leads back up. */
export function treeOf(start: string, followLinks: boolean, above: readonly string[] = []): TreeEntry[] {
  const stats = orUndefined(() => lstatSync(start))
  const kind = stats?.isDirectory() ? 'folder' : stats?.isSymbolicLink() ? 'link' : 'other'
  const real = (kind === 'folder' || (kind === 'link' && followLinks)) && realPath(start)
  const names = real && !above.includes(real) ? (orUndefined(() => readdirSync(start)) ?? []) : []
  const below = names.flatMap((name) => treeOf(path.join(start, name), followLinks, [...above, real as string]))
  return [{ file: start, kind }, ...below]
}
