import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Aspect } from '../../cache/facts.js'
import { foldersUpFrom } from '../../disk/paths.js'
import { realPath } from '../../disk/real-path.js'
import { fieldAt } from '../../js-utils/fields.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { DISK } from '../../resolve/disk.js'
import { type TreeEntry, treeOf } from '../cache/tree.js'
import type { Journal } from './journal.js'

/** Notes what a call is about to do with the path in its first argument. `next` and `last` are the two after it. */
export type Effect = (journal: Journal, file: string, next: unknown, last: unknown) => void

export const sees =
  (...aspects: Aspect[]): Effect =>
  (journal, file) => {
    for (const aspect of aspects) journal.see(aspect, file)
  }

/** Notes a write that adds, replaces or removes a name. Whether that can be done depends on the name's folder. */
function writes(journal: Journal, file: string, replaces: boolean): void {
  journal.see('permissions', path.dirname(file))
  // A folder that is in the way makes the write fail, so nothing is replaced.
  if (DISK.kind(file) === 'folder') journal.see('kind', file)
  else journal.noteWrite(file, replaces)
}

/** Notes a write that fails if anything is at the path, even a broken link. */
function creates(journal: Journal, file: string): void {
  seePresence(journal, file)
  if (!DISK.kind(file)) writes(journal, file, true)
}

/** Notes whether anything is at a path. Its kind alone would not tell a broken link from nothing. */
function seePresence(journal: Journal, file: string): void {
  journal.see('kind', file)
  journal.see('link', file)
}

const opens: Effect = (journal, file, flags) => {
  const { O_APPEND, O_CREAT, O_EXCL, O_RDWR, O_TRUNC, O_WRONLY } = fs.constants
  const mode = typeof flags === 'string' ? flags : 'r'
  const has = (bits: number, letters: RegExp): boolean =>
    typeof flags === 'number' ? (flags & bits) !== 0 : letters.test(mode)
  const replaces = has(O_TRUNC, /w/)
  if (has(O_EXCL, /x/)) return creates(journal, file)
  if (!replaces && !has(O_WRONLY, /^[^r+]*$/)) journal.see('content', file)
  if (!has(O_WRONLY | O_RDWR | O_CREAT, /[wa+]/)) return
  if (!has(O_CREAT, /[wa]/)) journal.see('kind', file)
  if (has(O_APPEND, /a/)) journal.beforeAppend(file)
  writes(journal, file, replaces)
  journal.noteWriteThroughLink(file)
}

const opensWith =
  (flag: string): Effect =>
  (journal, file, _data, options) =>
    opens(journal, file, fieldAt(options, 'flag') ?? flag, undefined)

const lists: Effect = (journal, folder, options) => {
  journal.see('listing', folder)
  if (!fieldAt(options, 'recursive')) return
  for (const { file, kind } of treeIn(journal, folder, true)) if (kind !== 'other') journal.see('listing', file)
}

/** A recursive `mkdir` returns the first folder that it made, so it too tells what was there before. */
const makesFolder: Effect = (journal, folder, options) => {
  const missing = fieldAt(options, 'recursive') ? foldersUpFrom(folder).filter((above) => !DISK.kind(above)) : []
  creates(journal, missing.at(-1) ?? folder)
}

const removes: Effect = (journal, file, options) => {
  // Unless it is forced, a removal fails if nothing is there.
  if (!fieldAt(options, 'force')) seePresence(journal, file)
  journal.see('permissions', path.dirname(file))
  const mayStay = DISK.kind(file) === 'folder' && !fieldAt(options, 'recursive')
  if (mayStay) journal.see('listing', file)
  journal.noteWrite(file, !mayStay)
}

/** For the calls that change what exists already: its length, mode, owner or times. */
const alters: Effect = (journal, file) => {
  journal.see('kind', file)
  journal.noteWrite(file, false)
  journal.noteWriteThroughLink(file)
}

/** For the calls whose second argument is a path too. */
const withTarget =
  (effect: (journal: Journal, source: string, target: string, options: unknown) => void): Effect =>
  (journal, source, next, options) => {
    const target = locate(journal, next)
    if (target) effect(journal, source, target, options)
  }

const copiesFile = withTarget((journal, source, target, mode) => {
  seeWhole(journal, { file: source, kind: 'other' })
  if (Number(mode) & fs.constants.COPYFILE_EXCL) creates(journal, target)
  else writes(journal, target, DISK.kind(source) === 'file')
})

const copiesTree = withTarget((journal, source, target, options) => {
  const keepsExisting = fieldAt(options, 'force') === false
  const replaces = !keepsExisting && !fieldAt(options, 'filter')
  for (const entry of treeIn(journal, source, Boolean(fieldAt(options, 'dereference')))) {
    const copy = path.join(target, path.relative(source, entry.file))
    seeWhole(journal, entry)
    if (keepsExisting || entry.kind === 'link') journal.see('kind', copy)
    journal.noteWrite(copy, replaces && DISK.kind(entry.file) === 'file' && DISK.kind(copy) !== 'folder')
  }
  // `cp` makes the folders above its target, so the nearest is a product and no input.
  journal.noteWrite(path.dirname(target), false)
})

const renames = withTarget((journal, source, target) => {
  for (const entry of treeIn(journal, source, false)) seeWhole(journal, entry)
  // A folder can replace only an empty folder.
  if (DISK.kind(source) === 'folder') journal.see('listing', target)
  writes(journal, target, DISK.kind(source) !== undefined)
  journal.see('permissions', path.dirname(source))
  journal.noteWrite(source, false)
})

const links = withTarget((journal, source, link) => {
  journal.see('content', source)
  creates(journal, link)
})

/** What each function of `fs` does with the path in its first argument, by the name of its callback form. */
export const EFFECTS: Readonly<Record<string, Effect>> = {
  readFile: (journal, file, options) => opens(journal, file, fieldAt(options, 'flag'), undefined),
  openAsBlob: sees('content'),
  exists: sees('kind'),
  access: sees('stats'),
  stat: sees('stats'),
  lstat: sees('stats', 'link'),
  readlink: sees('link'),
  realpath: sees('link'),
  watch: sees('kind'),
  watchFile: sees('stats'),
  statfs: (journal) => journal.noteUnseen('it asks for the state of a file system, with statfs'),
  readdir: lists,
  opendir: lists,
  open(journal, file, flags) {
    // `fstat` can tell the mode of an open file.
    if (!/[wa]/.test(String(flags))) journal.see('permissions', file)
    opens(journal, file, flags, undefined)
  },
  writeFile: opensWith('w'),
  appendFile: opensWith('a'),
  mkdir: makesFolder,
  rm: removes,
  rmdir: removes,
  unlink: removes,
  copyFile: copiesFile,
  cp: copiesTree,
  rename: renames,
  link: links,
  ...Object.fromEntries(
    ['truncate', 'chmod', 'lchmod', 'chown', 'lchown', 'utimes', 'lutimes'].map((name) => [name, alters]),
  ),
}

/** Notes the making of a symbolic link, whose text is relative to the link's own folder. */
export function seeSymlink(journal: Journal, text: unknown, link: string): void {
  const target = absolutePath(text, realPath(path.dirname(link)))
  if (target) journal.see('kind', target)
  creates(journal, link)
}

/** Notes all that a copy carries over. */
function seeWhole(journal: Journal, { file, kind }: TreeEntry): void {
  journal.see('content', file)
  journal.see('permissions', file)
  journal.see('link', file)
  if (kind !== 'other') journal.see('listing', file)
}

function treeIn(journal: Journal, start: string, followLinks: boolean): TreeEntry[] {
  return journal.unrecorded(() => treeOf(start, followLinks))
}

/**
 * The path that the system takes an argument for. Except on Windows, `a/..` is the folder above the one that `a` leads
 * to, so it depends on whether `a` exists and is a link.
 */
export function locate(journal: Journal, target: unknown): string | undefined {
  if (journal.isPaused) return undefined
  const climbs = typeof target === 'string' && process.platform !== 'win32' && /^(.+\/\.\.)(\/.*)?$/s.exec(target)
  if (!climbs) return absolutePath(target)
  const [, head = '', tail = ''] = climbs
  const folder = path.isAbsolute(head) ? head : `${process.cwd()}/${head}`
  journal.see('link', folder)
  return path.resolve(journal.unrecorded(() => realPath(folder)) ?? folder, `.${tail}`)
}

/** The path that an argument names. A file descriptor names none, as its file was noted when it was opened. */
export function absolutePath(target: unknown, folder = ''): string | undefined {
  if (typeof fieldAt(target, 'href') === 'string') return orUndefined(() => fileURLToPath(target as URL))
  const isPath = typeof target === 'string' || ArrayBuffer.isView(target)
  return isPath ? path.resolve(folder, Buffer.from(target as string).toString()) : undefined
}
