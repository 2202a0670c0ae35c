import { intercept } from '../../js-utils/intercept.js'
import type { Builtins } from './builtins.js'
import type { Journal } from './journal.js'
import { BRIEFING, VARIABLE_NAMES } from './protocol.js'

/** The functions of `os` that read the environment, and not through `process.env`. */
const READ_BY_OS = { homedir: ['HOME', 'USERPROFILE'], tmpdir: ['TMPDIR', 'TMP', 'TEMP'] }

/** Records which environment variables the process reads, and whether it lists them. */
export function recordVariables(journal: Journal, builtins: Builtins): void {
  const see = (name: string | symbol): void => {
    if (typeof name === 'string' && name !== BRIEFING) journal.seeVariable(name)
  }
  const watched = new Proxy(process.env, {
    get(env, name) {
      see(name)
      return Reflect.get(env, name)
    },
    has(env, name) {
      see(name)
      return Reflect.has(env, name)
    },
    // Listing the variables calls this trap for each name, and so does `Object.hasOwn`.
    getOwnPropertyDescriptor(env, name) {
      see(VARIABLE_NAMES)
      return Reflect.getOwnPropertyDescriptor(env, name)
    },
    // The real environment refuses the property definition that a proxy would turn an assignment into.
    set: (env, name, value) => Reflect.set(env, name, value),
  })
  process.env = watched
  builtins.beforeUse('os', () => {
    const os = process.getBuiltinModule('node:os')
    for (const [method, names] of Object.entries(READ_BY_OS)) intercept(os, method, () => names.forEach(see))
  })
  // `structuredClone` refuses a proxy, so it is given a copy of the variables.
  intercept(globalThis, 'structuredClone', (args) => {
    if (args[0] === watched) args[0] = { ...watched }
  })
}
