import { intercept } from '../intercept.js'
import type { Journal } from './journal.js'
import { BRIEFING, VARIABLE_NAMES } from './protocol.js'

/** Records which environment variables the process reads, and whether it lists them. */
export function recordVariables(journal: Journal): void {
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
    // Every listing comes here for each name, and so does `Object.hasOwn`.
    getOwnPropertyDescriptor(env, name) {
      see(VARIABLE_NAMES)
      return Reflect.getOwnPropertyDescriptor(env, name)
    },
    // The real environment refuses the property definition that a proxy would turn an assignment into.
    set: (env, name, value) => Reflect.set(env, name, value),
  })
  process.env = watched
  // A proxy cannot be cloned.
  intercept(globalThis, 'structuredClone', (args) => {
    if (args[0] === watched) args[0] = { ...watched }
  })
}
