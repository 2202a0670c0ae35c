import type { Location } from '../diagnostics/diagnostic.js'

/** One `arguments.xml`. */
export interface ArgumentsSchema {
  readonly kind: 'arguments'
  readonly file: string
  /**
   * A suffix for this file's `argsConfig` export, which tells the exports apart when several files are joined.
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

/** What both subcommands and arguments may have. */
interface Naming {
  /** Other names that mean the same. Those of a flag are long, and have no dashes. */
  readonly aliases?: readonly string[]
  /** Whether it is left out of the help, the pages and the completions. */
  readonly hidden?: boolean
  /** Why it should no longer be used. The text is empty if the schema gives no reason. */
  readonly deprecated?: string
}

/**
 * A `<command>`. It also takes the flags, but not the positionals, of the commands around it.
 * A flag of its own replaces one of theirs that has the same name.
 */
export interface Subcommand extends Naming {
  readonly name: string
  /** Whether it runs when the command line names none of the commands beside it. */
  readonly default?: boolean
  /** The description, in Markdown. */
  readonly description: string
  readonly example?: string
  readonly arguments: readonly CommandArgument[]
  readonly commands: readonly Subcommand[]
  readonly location: Location
}

/** A flag or a positional. */
export interface CommandArgument extends Naming {
  /** The name without its dashes. `short` has none either. */
  readonly name: string
  readonly short?: string
  readonly type: 'string' | 'number' | 'boolean'
  /** Whether the argument is given by its position, which the schema says with the `command` flag. */
  readonly positional: boolean
  /** Whether the value is a list. It is also true if the argument is `variadic` or has a `delimiter`. */
  readonly multiple: boolean
  readonly required: boolean
  /** The allowed values, as written. The list is empty if any value will do. */
  readonly choices: readonly string[]
  /** The environment variable that gives the value when the command line does not. */
  readonly env?: string
  /** The default value, as written in the schema. */
  readonly default?: string
  /** Whether `--no-name` gives `false`. */
  readonly negatable?: boolean
  /** Whether the value is the number of times that the flag is given. Its `type` is `number`, and it takes no word. */
  readonly count?: boolean
  /** The value of the flag when it is given without one, as written. */
  readonly implied?: string
  /** Whether the flag takes all the words up to the next flag. */
  readonly variadic?: boolean
  /** The text at which each value of a list is split. */
  readonly delimiter?: string
  /** Whether a number must be whole. */
  readonly integer?: boolean
  readonly min?: number
  readonly max?: number
  /** The names of the arguments that cannot be used with this one. A conflict applies in both directions. */
  readonly conflicts?: readonly string[]
  /** The names of the arguments that must be used with this one. */
  readonly requires?: readonly string[]
  /** What this argument also sets, each as `name`, `no-name` or `name=value`. */
  readonly implies?: readonly string[]
  /** What the help calls the value. */
  readonly placeholder?: string
  /** The heading that the argument stands under in the help. */
  readonly group?: string
  /** What a shell offers for the value: `file`, `dir`, `none`, or a pattern of file names such as `*.json`. */
  readonly complete?: string
  /** What the parser prints, before it exits, when the flag is given. */
  readonly action?: 'help' | 'version'
  /** Whether the argument is listed in a page's table of contents. */
  readonly toc: boolean
  /** The description, in Markdown. */
  readonly description: string
  readonly location: Location
}

/** The values of `complete` that are not patterns of file names. */
export const COMPLETIONS = ['file', 'dir', 'none']
