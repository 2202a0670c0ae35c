import type { Journal } from './journal.js'
import { BRIEFING } from './protocol.js'

/** Records which environment variables the process reads. */
export function recordVariables(journal: Journal): void {
  const see = (name: string | symbol): void => {
    if (typeof name === 'string' && name !== BRIEFING) journal.seeVariable(name)
  }
  process.env = new Proxy(process.env, {
    get(env, name) {
      see(name)
      return Reflect.get(env, name)
    },
    has(env, name) {
      see(name)
      return Reflect.has(env, name)
    },
    // The real environment refuses the property definition that a proxy would turn an assignment into.
    set: (env, name, value) => Reflect.set(env, name, value),
  })
}
