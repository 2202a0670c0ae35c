import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { fieldAt } from '../../js-utils/fields.js'
import { intercept } from '../../js-utils/intercept.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { DISK } from '../../resolve/disk.js'
import type { Aspect } from '../cache/facts.js'
import type { Builtins } from './builtins.js'
import type { Journal } from './journal.js'

/** Notes what a call does with the absolute path in its first argument. `next` and `last` are the two after it. */
type Effect = (journal: Journal, file: string, next: unknown, last: unknown) => void

const sees =
  (...aspects: Aspect[]): Effect =>
  (journal, file) => {
    for (const aspect of aspects) journal.see(aspect, file)
  }

const opens: Effect = (journal, file, flags) => {
  const { O_TRUNC, O_RDWR, O_WRONLY, O_EXCL } = fs.constants
  const mode = typeof flags === 'string' ? flags : 'r'
  const has = (bits: number, letters: RegExp): boolean =>
    typeof flags === 'number' ? (flags & bits) !== 0 : letters.test(mode)
  const replaces = has(O_TRUNC, /w/)
  if (has(O_EXCL, /x/)) journal.see('kind', file)
  if (!replaces && !has(O_WRONLY, /^[^r+]*$/)) journal.see('content', file)
  if (has(O_WRONLY | O_RDWR, /[wa+]/)) journal.noteWrite(file, replaces)
}

const lists: Effect = (journal, folder, options) => {
  if (fieldAt(options, 'recursive')) seeTree(journal, folder, 'kind')
  else journal.see('listing', folder)
}

const copies: Effect = (journal, file, target) => {
  seeTree(journal, file, 'content')
  const copy = absolutePath(target)
  if (copy) journal.noteWrite(copy, false)
}

/** Unless it is forced, a removal fails if nothing is there. */
const removes: Effect = (journal, file, options) => {
  if (!fieldAt(options, 'force')) journal.see('kind', file)
  journal.noteWrite(file, false)
}

/** By the name of the callback form. Streams and `appendFile` come down to `open` and `writeFile`. */
const EFFECTS: Readonly<Record<string, Effect>> = {
  readFile: sees('content'),
  openAsBlob: sees('content'),
  exists: sees('kind'),
  access: sees('stats'),
  stat: sees('stats'),
  lstat: sees('stats', 'link'),
  readlink: sees('link'),
  realpath: sees('link'),
  readdir: lists,
  opendir: lists,
  open: opens,
  writeFile: (journal, file, _data, options) => opens(journal, file, fieldAt(options, 'flag') ?? 'w', undefined),
  appendFile: (journal, file) => journal.noteWrite(file, false),
  mkdir: (journal, folder, options) => fieldAt(options, 'recursive') || journal.see('kind', folder),
  rm: removes,
  rmdir: removes,
  unlink: removes,
  copyFile: copies,
  cp: copies,
  rename: copies,
  link: copies,
}

/** Records what the process reads through `fs`, in its synchronous, callback and promise forms. */
export function recordFiles(journal: Journal, builtins: Builtins): void {
  const watch = (owner: object, name: string, effect: Effect, fallback?: string): void =>
    intercept(owner, name, ([target = fallback, next, last]) => {
      const file = journal.isPaused ? undefined : absolutePath(target)
      if (file) effect(journal, file, next, last)
    })
  for (const owner of [fs.realpath, fs.realpathSync]) watch(owner, 'native', sees('link'))
  watch(process, 'loadEnvFile', sees('content'), '.env')
  for (const [name, effect] of Object.entries(EFFECTS)) {
    watch(fs, name, effect)
    watch(fs, `${name}Sync`, effect)
  }
  builtins.beforeUse('fs/promises', () => {
    for (const [name, effect] of Object.entries(EFFECTS)) watch(fs.promises, name, effect)
  })
}

/** Notes the listings of a folder and of those in it, and one aspect of each file. */
function seeTree(journal: Journal, start: string, aspect: Aspect): void {
  journal.see(aspect, start)
  if (DISK.kind(start) !== 'folder') return
  journal.see('listing', start)
  const entries = journal.unrecorded(() => orUndefined(() => fs.readdirSync(start, { withFileTypes: true }))) ?? []
  for (const entry of entries) {
    const file = path.join(start, entry.name)
    if (entry.isDirectory()) seeTree(journal, file, aspect)
    else if (aspect === 'content') journal.see(aspect, file)
    else if (entry.isSymbolicLink()) journal.see('listing', file)
  }
}

/** A descriptor has none: its file was noted when it was opened. */
function absolutePath(target: unknown): string | undefined {
  if (target instanceof URL) return orUndefined(() => fileURLToPath(target))
  const isPath = typeof target === 'string' || target instanceof Uint8Array
  return isPath ? path.resolve(Buffer.from(target as string).toString()) : undefined
}
