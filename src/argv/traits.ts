/** What a flag may have besides its type, its choices and its default. */
export interface FlagTraits {
  /** Other long names. */
  readonly aliases?: readonly string[]
  readonly hidden?: boolean
  /** The reason, which may be empty. */
  readonly deprecated?: string
  /** Whether `--no-name` gives `false`. */
  readonly negatable?: boolean
  /** Whether the value is the number of mentions. */
  readonly count?: boolean
  /** The value of the flag when it is given without one. */
  readonly implied?: string
  readonly variadic?: boolean
  readonly delimiter?: string
  readonly integer?: boolean
  readonly min?: number
  readonly max?: number
  readonly conflicts?: readonly string[]
  readonly requires?: readonly string[]
  /** What the flag also sets, each as `name`, `no-name` or `name=value`. */
  readonly implies?: readonly string[]
  readonly group?: string
  /** `help` or `version`. */
  readonly action?: string
}

/** What a subcommand may have besides its flags and its own subcommands. */
export interface CommandTraits {
  readonly aliases?: readonly string[]
  readonly hidden?: boolean
  readonly deprecated?: string
  /** Whether it runs when no command is named. */
  readonly default?: boolean
}
