/** What argufy can make of a schema. */
export type ArgufyTarget = 'standalone' | 'yargs' | 'markdown' | 'man' | 'bash' | 'zsh' | 'fish'

/** One output of argufy. */
export type ArgufyOptions = {
  /** The schemas to join. By default `types/arguments.xml`, or else `arguments.xml`. */
  inputs?: string[]
  /**
   * The file to write, or `-` for standard output. A parser is TypeScript in `.ts`, CommonJS in `.cjs`, and an ES module in any other.
   * @default -
   */
  output?: string
  /**
   * What to make.
   * @default standalone
   */
  target?: ArgufyTarget
  /** A subcommand to treat as a program of its own. Nested names have spaces between them. */
  command?: string
  /**
   * Write a parser that reads nothing until it is called, and so has no `_name` exports.
   * @default false
   */
  pure?: boolean
  /**
   * The look of the help text and of Markdown.
   * @default classic
   */
  style?: 'classic' | 'modern'
  /**
   * Pass what is generated through the project's own Prettier.
   * @default none
   */
  format?: 'prettier' | 'none'
}
