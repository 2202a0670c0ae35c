// Small ES modules, written as data URLs, through which ES modules reach what only CommonJS has.
import type { LoadHook, ResolveHook } from 'node:module'
import type { Exports } from './namespace.js'

/** The key of the global variable that holds a thread's `Bridge`, as a data URL can import nothing of ours. */
export const BRIDGE = 'typtych.bridge'

/** How the URL of each such module starts, by which its frames are kept out of stack traces. */
export const BRIDGE_URL = 'data:text/javascript,/*typtych*/'

export interface Bridge {
  /** Loads a file with `require`, and gives its exports as an importer sees them. The name `*` has the whole. */
  require(file: string, importer: string | null): Exports
  /** `require`, `__dirname` and the other variables of CommonJS, for an ES module. */
  commonJsNames(file: string, isMain: boolean): Exports
  readonly hooks: { readonly resolve: ResolveHook; readonly load: LoadHook }
}

/** The URL of a module that exports some names from the result of a method of the bridge. */
export function bridgeUrl(method: keyof Bridge, args: unknown[] | undefined, names: readonly string[]): string {
  const quoted = [...new Set(names)].map((name) => JSON.stringify(name))
  const call = args ? `(${args.map((arg) => JSON.stringify(arg))})` : ''
  const source = `const {${quoted.map((name, index) => `${name}:$${index}`)}}=globalThis[Symbol.for('${BRIDGE}')].${method}${call}
export {${quoted.map((name, index) => `$${index} as ${name}`)}}`
  return BRIDGE_URL + encodeURIComponent(source).replaceAll("'", '%27')
}
