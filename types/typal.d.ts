/** What `typal` is to make. */
export interface TypalOptions {
  /** The scripts to rewrite, or the schemas for `dts` and `jsonSchema`. Each is a file or a folder. */
  sources: ReadonlyArray<string>
  /** Where the result goes, or `-` for standard output. Without it, scripts are rewritten in place and all else is printed. */
  output?: string
  /** Writes comments for Closure Compiler. */
  closure?: boolean
  /** Expands `@param` tags that name a type with its namespace. */
  useNamespace?: boolean
  /** Writes Closure externs. */
  externs?: boolean
  /** Schemas, or folders of them, for `@param` tags and templates. */
  types?: ReadonlyArray<string>
  /** Fills the source as a template, and names the file to write. */
  template?: string
  /** Makes a schema from JSDoc or TypeScript. */
  migrate?: boolean
  /** Makes TypeScript declarations. */
  dts?: boolean
  /** Makes a JSON Schema. */
  jsonSchema?: boolean
  /** The type that the JSON Schema describes. */
  root?: string
  /**
   * Pass what is generated through the project's own Prettier.
   * @default none
   */
  format?: 'prettier' | 'none'
}
