import type { Observation } from '../../cache/facts.js'
import type { CacheAddress } from '../cache/compiled-modules.js'
import { variableOf } from '../run/environment.js'
import type { Environment } from '../run/runnable.js'
import { mentionsPermission } from './node-flags.js'

/** The environment variable that carries `Briefing` to an example, and on to the Node.js processes that it starts. */
export const BRIEFING = 'TYPTYCH_FORK'

/** The name under which a listing of all variables is recorded. No real variable can be called `=`. */
export const VARIABLE_NAMES = '='

export interface Briefing {
  /** The script that Node.js loads before the example. */
  readonly preload: string
  /** The file to which each process appends its `JournalEntry` lines. */
  readonly journal: string
  readonly cache: CacheAddress
  /** A file that exists until the build has compiled what the example imports. */
  readonly gate: string
  /** Whether modules run as they are, with nothing compiled. */
  readonly plain: boolean
  /** The id of the build's process, which is the parent of the example's own. */
  readonly buildId: number
  /** Whether the build has answers to type into the example. */
  readonly hasAnswers: boolean
}

export type JournalEntry =
  | { readonly saw: Observation }
  | { readonly variable: string }
  | { readonly wrote: string }
  /** A written path of which nothing older is left. */
  | { readonly made: string }
  /** The id of a process that left the example's process group. */
  | { readonly detached: number }
  /** A process has begun to import ES modules, which it lists only at its exit. It then writes the same id again. */
  | { readonly owesModules: string }
  | { readonly gaveModules: string }
  /** Why some of what the run read is not known. */
  | { readonly incomplete: string }

/** The variables to add to an environment, for its Node.js processes to be loaded and recorded. */
export function briefingVariables(
  briefing: Briefing,
  env: Environment,
  platform = process.platform,
): Record<string, string> {
  const [option, options] = [preloadOption(briefing), variableOf(env, 'NODE_OPTIONS', platform) ?? '']
  // The permission model forbids the reading of the preload, and Node.js would end with that error.
  if (mentionsPermission(options)) return {}
  // Under Plug'n'Play the preload may be in a zip file, which Node.js can read only once Yarn's script has run.
  const yarn = /^.*\.pnp\.cjs"?/.exec(options)?.[0] ?? ''
  return {
    [BRIEFING]: JSON.stringify(briefing),
    NODE_OPTIONS: options.includes(option) ? options : `${yarn} ${option} ${options.slice(yarn.length)}`.trim(),
  }
}

/** The part of `NODE_OPTIONS` that loads the preload. */
export function preloadOption({ preload }: Briefing): string {
  return `--require "${preload.replace(/["\\]/g, '\\$&')}"`
}
