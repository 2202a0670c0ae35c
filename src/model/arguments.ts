import type { Location } from '../diagnostics/diagnostic.js'

/** One `arguments.xml`. */
export interface ArgumentsSchema {
  readonly kind: 'arguments'
  readonly file: string
  /**
   * Goes into the name of this file's `argsConfig` export, to tell it from those of the files that it is joined with.
   */
  readonly name?: string
  /** What users type to run the program. */
  readonly program?: string
  /** The description, in Markdown. */
  readonly description: string
  readonly example?: string
  /** Whether an unknown flag, command or word is an error. */
  readonly strict: boolean
  readonly arguments: readonly CommandArgument[]
  readonly commands: readonly Subcommand[]
  readonly location: Location
}

/** A `<command>`. It also takes the flags, but not the positionals, of the commands around it. */
export interface Subcommand {
  readonly name: string
  /** The description, in Markdown. */
  readonly description: string
  readonly example?: string
  readonly arguments: readonly CommandArgument[]
  readonly commands: readonly Subcommand[]
  readonly location: Location
}

/** A flag or a positional. */
export interface CommandArgument {
  /** The name without its dashes. `short` has none either. */
  readonly name: string
  readonly short?: string
  readonly type: 'string' | 'number' | 'boolean'
  /** Whether the argument is given by its position, which the schema says with the `command` flag. */
  readonly positional: boolean
  readonly multiple: boolean
  readonly required: boolean
  /** The allowed values, as written. The list is empty if any value will do. */
  readonly choices: readonly string[]
  /** The environment variable that gives the value when the command line does not. */
  readonly env?: string
  /** The default value, as written in the schema. */
  readonly default?: string
  /** Whether the argument is listed in a page's table of contents. */
  readonly toc: boolean
  /** The description, in Markdown. */
  readonly description: string
  readonly location: Location
}
