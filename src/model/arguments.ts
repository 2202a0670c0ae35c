import type { Location } from '../diagnostics/diagnostic.js'

/** One `arguments.xml`. */
export interface ArgumentsSchema {
  readonly kind: 'arguments'
  readonly file: string
  /** Tells this file's `argsConfig` from those of the files that it is joined with. */
  readonly name?: string
  /** What users type to run the program. */
  readonly program?: string
  /** Markdown. */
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
  /** Markdown. */
  readonly description: string
  readonly example?: string
  readonly arguments: readonly CommandArgument[]
  readonly commands: readonly Subcommand[]
  readonly location: Location
}

/** A flag or a positional. */
export interface CommandArgument {
  /** Without dashes, as is `short`. */
  readonly name: string
  readonly short?: string
  readonly type: 'string' | 'number' | 'boolean'
  /** The `command` flag of the schema. */
  readonly positional: boolean
  readonly multiple: boolean
  readonly required: boolean
  /** As written. Empty if any value will do. */
  readonly choices: readonly string[]
  /** The environment variable that stands in for it. */
  readonly env?: string
  /** As written. */
  readonly default?: string
  /** Whether it joins a page's table of contents. */
  readonly toc: boolean
  /** Markdown. */
  readonly description: string
  readonly location: Location
}
