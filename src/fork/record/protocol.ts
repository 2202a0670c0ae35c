import type { CacheAddress } from '../cache/compiled-modules.js'
import type { Observation } from '../cache/facts.js'
import type { Environment } from '../run/runnable.js'

/** The environment variable that carries `Briefing` to an example, and on to the Node.js processes that it starts. */
export const BRIEFING = 'TYPTYCH_FORK'

/** Stands for the list of all variables' names. No variable has this one. */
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
  /** The id of the build's process, if it has no answers to type. */
  readonly silentParent?: number
}

export type JournalEntry =
  | { readonly saw: Observation }
  | { readonly variable: string }
  | { readonly wrote: string }
  /** The id of a process that left the example's process group. */
  | { readonly detached: number }
  /** Why some of what the run read is not known. */
  | { readonly incomplete: string }

/** The variables to add to an environment, for its Node.js processes to be loaded and recorded. */
export function briefingVariables(briefing: Briefing, { NODE_OPTIONS = '' }: Environment): Record<string, string> {
  const option = `--require "${briefing.preload.replace(/["\\]/g, '\\$&')}"`
  return {
    [BRIEFING]: JSON.stringify(briefing),
    NODE_OPTIONS: NODE_OPTIONS.includes(option) ? NODE_OPTIONS : `${option} ${NODE_OPTIONS}`.trim(),
  }
}
