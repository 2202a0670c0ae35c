export type Value = string | number | boolean

/** How to read one argument. */
export interface Flag {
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
  /** Only shown in usage text. */
  readonly default?: Value
}

export interface Command {
  readonly flags: Readonly<Record<string, Flag>>
  readonly defaults?: Readonly<Record<string, Value | Value[]>>
  readonly commands?: Readonly<Record<string, Command>>
  readonly strict?: boolean
}

export type NamedFlag = [name: string, flag: Flag]

/** A command line, as far as it has been read. */
export interface CommandLine {
  /** The program or subcommand that the next word belongs to, with what it inherits. */
  command: Command
  flags: NamedFlag[]
  readonly values: Record<string, Value | Value[] | undefined>
  readonly rest: string[]
  readonly path: string[]
  /** Whether a word was not a subcommand, after which none is. */
  pastCommands?: boolean
}
