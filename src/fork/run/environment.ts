import type { Environment } from './runnable.js'

/**
 * The value of a variable. Windows ignores the case of names, but a copy of `process.env` does not. Of two spellings,
 * the first in sorted order counts, as it does for `child_process`.
 */
export function variableOf(env: Environment, name: string, platform = process.platform): string | undefined {
  if (platform !== 'win32') return Object.hasOwn(env, name) ? env[name] : undefined
  const [spelling] = Object.keys(env)
    .filter((other) => other.toUpperCase() === name.toUpperCase())
    .sort()
  return spelling === undefined ? undefined : env[spelling]
}

/** An environment with variables set, or removed by `undefined`. On Windows, each replaces its other spellings. */
export function withVariables(env: Environment, added: Environment, platform = process.platform): Environment {
  const identity = (name: string): string => (platform === 'win32' ? name.toUpperCase() : name)
  const pairs = [...Object.entries(env), ...Object.entries(added)]
  const latest = new Map(pairs.map((pair) => [identity(pair[0]), pair]))
  return Object.fromEntries([...latest.values()].filter(([, value]) => value !== undefined))
}
