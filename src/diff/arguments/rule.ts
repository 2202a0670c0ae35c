import type { CommandArgument } from '../../model/arguments.js'
import type { Level } from '../change.js'

/** A change, with the rest of a sentence about its argument or command. */
export type Verdict = readonly [level: Level, says: string]

/** The arguments that can be typed in one command, in the release and now. */
export interface Surroundings {
  readonly olds: readonly CommandArgument[]
  readonly news: readonly CommandArgument[]
  /** What each old argument has become, if it is still there. */
  readonly heirs: ReadonlyMap<CommandArgument, CommandArgument>
}

export type ArgumentRule = (old: CommandArgument, now: CommandArgument, around: Surroundings) => Verdict[]

export function labelOf({ name, positional }: CommandArgument): string {
  return positional ? `<${name}>` : `--${name}`
}

export function without<T>(items: readonly T[], others: readonly T[]): T[] {
  return items.filter((item) => !others.includes(item))
}

/** The verdict, if the condition holds. */
export function when(condition: unknown, level: Level, says: string): Verdict[] {
  return condition ? [[level, says]] : []
}
