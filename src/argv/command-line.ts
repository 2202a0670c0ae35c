import type { CommandTraits, FlagTraits } from './traits.js'

export type Value = string | number | boolean

/** How to read one argument. */
export interface Flag extends FlagTraits {
  readonly description?: string
  readonly short?: string
  readonly boolean?: boolean
  readonly number?: boolean
  /** Whether it is a positional. */
  readonly command?: boolean
  readonly multiple?: boolean
  readonly required?: boolean
  readonly choices?: readonly Value[]
  readonly env?: string
  readonly default?: Value | readonly Value[]
}

export interface Command extends CommandTraits {
  readonly description?: string
  readonly flags: Readonly<Record<string, Flag>>
  readonly commands?: Readonly<Record<string, Command>>
  readonly strict?: boolean
}

export type NamedFlag = [name: string, flag: Flag]

/** A command line, as far as it has been read. */
export interface CommandLine {
  readonly strict: boolean
  /** The program or subcommand that the next word belongs to. */
  command: Command
  /** Its own arguments, and the flags that it inherits. */
  flags: NamedFlag[]
  /** Whether a word was not a subcommand, after which none is. */
  pastCommands?: boolean
  readonly path: string[]
  /** What was given for each argument, by name. */
  readonly texts: Map<string, string[]>
  readonly rest: string[]
}
