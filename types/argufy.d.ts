/** What argufy can make of a schema. */
export type ArgufyTarget = 'standalone' | 'yargs' | 'markdown' | 'man' | 'bash' | 'zsh' | 'fish'

/** One output of argufy. */
export interface ArgufyOptions {
  /** The schemas to join. By default `types/arguments.xml`, or else `arguments.xml`. */
  inputs?: string[]
  /** The file to write, or `-` for standard output. */
  output?: string
  /** What to make. */
  target?: ArgufyTarget
  /** A subcommand to treat as a program of its own. Nested names have spaces between them. */
  command?: string
}
