import fs from 'node:fs'
import path from 'node:path'
import { types } from 'node:util'
import { fieldAt } from '../../js-utils/fields.js'
import { intercept } from '../../js-utils/intercept.js'
import type { Builtins } from './builtins.js'
import { absolutePath, EFFECTS, type Effect, locate, seeSymlink, sees } from './file-effects.js'
import type { Journal } from './journal.js'
import { isLoaded, recordUnseenReaders } from './unseen.js'

type Method = (...args: unknown[]) => unknown

/** The members of `fs` that need no note of their own. */
const NEED_NO_NOTE = new Set([
  // These take a descriptor, whose file was noted when it was opened.
  ...['close', 'fchmod', 'fchown', 'fdatasync', 'fstat', 'fsync', 'ftruncate', 'futimes'],
  ...['read', 'readv', 'write', 'writev'],
  // Streams open their files with `fs.open`.
  ...['createReadStream', 'ReadStream', 'FileReadStream', 'createWriteStream', 'WriteStream', 'FileWriteStream'],
  'Utf8Stream',
  // These look at no file.
  ...['Dir', 'Dirent', 'Stats', 'unwatchFile', '_toUnixTimestamp', 'constants', 'promises'],
  ...['F_OK', 'R_OK', 'W_OK', 'X_OK'],
])

/** Records what the process reads and writes through `fs`, in its synchronous, callback and promise forms. */
export function recordFiles(journal: Journal, builtins: Builtins): void {
  // Node.js's glob takes its functions from `fs` and `fs/promises` when it loads, so they must be watched by then.
  let isGlobWatched = false
  const beforeGlob = (): void => {
    process.getBuiltinModule('node:fs/promises')
    if (!isGlobWatched) journal.noteUnseen('it calls fs.glob, which was loaded too early to be recorded')
  }
  const watchAll = (owner: object): void => {
    for (const name of Object.keys(owner)) {
      const family = name.replace(/Sync$/, '')
      const effect = EFFECTS[family]
      if (effect) watch(journal, owner, name, effect)
      else if (family === 'glob') intercept(owner, name, beforeGlob)
      else if (family === 'symlink') watchSymlink(journal, owner, name)
      else if (family === 'mkdtemp' || family === 'mkdtempDisposable') watchTemporaryFolder(journal, owner, name)
      else if (!NEED_NO_NOTE.has(family)) watchUnknown(journal, owner, name)
    }
  }
  for (const owner of [fs.realpath, fs.realpathSync]) watch(journal, owner, 'native', sees('link'))
  watch(journal, process, 'loadEnvFile', sees('content'), '.env')
  watch(journal, process, 'chdir', sees('permissions', 'link'))
  watchAll(fs)
  builtins.beforeUse('fs/promises', () => {
    isGlobWatched = !isLoaded('internal/fs/glob')
    watchAll(fs.promises)
  })
  recordUnseenReaders(journal, builtins)
}

function watch(journal: Journal, owner: object, name: string, effect: Effect, fallback?: string): void {
  intercept(owner, name, ([target = fallback, next, last]) => {
    const file = locate(journal, target)
    if (file) effect(journal, file, next, last)
  })
}

function watchSymlink(journal: Journal, owner: object, name: string): void {
  intercept(owner, name, ([text, target]) => {
    const link = locate(journal, target)
    if (link) seeSymlink(journal, text, link)
  })
}

/** The name of a temporary folder is random, so it is noted when the call gives it back. */
function watchTemporaryFolder(journal: Journal, owner: object, name: string): void {
  const noteFolder = (result: unknown): unknown => {
    const folder = absolutePath(fieldAt(result, 'path') ?? result)
    if (folder) journal.noteWrite(folder, true)
    return result
  }
  wrap(owner, name, {
    apply(original, receiver, args) {
      const prefix = absolutePath(args[0])
      // A prefix that ends in a slash is itself the parent of the new folder.
      if (prefix) journal.see('permissions', /[\\/]$|^$/.test(String(args[0])) ? prefix : path.dirname(prefix))
      const callback = args.at(-1)
      if (typeof callback === 'function') {
        args[args.length - 1] = (...results: unknown[]) => {
          noteFolder(results[1])
          callback(...results)
        }
      }
      const result = Reflect.apply(original, receiver, args)
      return types.isPromise(result) ? result.then(noteFolder) : noteFolder(result)
    },
  })
}

/** A newer Node.js may have functions and classes that read files in ways that are not known here. */
function watchUnknown(journal: Journal, owner: object, name: string): void {
  const noteUse = (): void => journal.noteUnseen(`it calls fs.${name}, which typtych does not know`)
  wrap(owner, name, {
    apply(...call) {
      noteUse()
      return Reflect.apply(...call)
    },
    construct(...call) {
      noteUse()
      return Reflect.construct(...call)
    },
  })
}

function wrap(owner: object, name: string, handler: ProxyHandler<Method>): void {
  const original: unknown = Reflect.get(owner, name)
  if (typeof original !== 'function') return
  Reflect.defineProperty(owner, name, { value: new Proxy(original as Method, handler), writable: true })
}
