import path from 'node:path'
import { intercept } from '../../js-utils/intercept.js'
import type { Builtins } from './builtins.js'
import type { Journal } from './journal.js'

/** The built-in modules that open files in native code. */
const NATIVE_READERS = ['sqlite', 'wasi']

/** Notes each use of something that reads files without `fs`, so that the run is not kept. */
export function recordUnseenReaders(journal: Journal, builtins: Builtins): void {
  intercept(process, 'dlopen', ([, file]) => {
    journal.noteUnseen(`it loads the native addon ${path.basename(String(file))}`)
  })
  intercept(process, 'execve', ([file]) => journal.noteUnseen(`it starts ${file}, whose reads cannot be seen`))
  intercept(process.getBuiltinModule('node:module'), 'findPackageJSON', () => {
    journal.noteUnseen('it calls module.findPackageJSON, whose reads cannot be seen')
  })
  const noteReader = (name: string): void => journal.noteUnseen(`it uses node:${name}, whose reads cannot be seen`)
  for (const name of NATIVE_READERS) builtins.onRequest(name, () => noteReader(name))
  // An ES module imports a built-in module without a request that `Builtins` could hear.
  process.on('exit', () => NATIVE_READERS.filter(isLoaded).forEach(noteReader))
}

/** Whether Node.js has loaded one of its own modules. Asking does not load it. */
export function isLoaded(name: string): boolean {
  return (Reflect.get(process, 'moduleLoadList') as string[]).includes(`NativeModule ${name}`)
}
