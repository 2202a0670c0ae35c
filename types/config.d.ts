/** The `typtych` key of `package.json`. Each entry of a list is one run of a tool. */
export interface Config {
  /** The parsers, man pages and completions to generate. */
  argufy?: Array<ArgufyOptions>
  /** Your own templates to fill. */
  render?: Array<RenderOptions>
  /** The JSDoc, externs, declarations and JSON Schema to generate. */
  typal?: Array<TypalOptions>
  /** The READMEs and wikis to build, and the pages whose regions to refresh. */
  documentary?: Array<DocumentaryOptions>
  /** The documentation whose code `check` and `watch` test. */
  test?: Array<TestOptions>
  /**
   * Treat warnings as errors.
   * @default false
   */
  strict?: boolean
  /**
   * The default `style` of all entries.
   * @default classic
   */
  style?: 'classic' | 'modern'
  /**
   * The default `format` of all entries.
   * @default none
   */
  format?: 'prettier' | 'none'
}

/** A template, and the schemas to fill it from. */
export interface RenderOptions {
  /** The Handlebars template. */
  template: string
  /** Types and arguments schemas, or folders of them. By default `types/` and `arguments.xml`. */
  schemas?: ReadonlyArray<string>
  /**
   * The file to write, or `-` for standard output.
   * @default -
   */
  output?: string
  /**
   * Pass what is generated through the project's own Prettier.
   * @default none
   */
  format?: 'prettier' | 'none'
}

/** The files whose code is tested, and how to test it. */
export interface TestOptions {
  /** Pages, scripts and schemas, or folders of them. By default the README, `docs/` and the package's API. */
  sources?: ReadonlyArray<string>
  /**
   * Also have the project's TypeScript check the fences.
   * @default false
   */
  types?: boolean
  /** How many fences may run at once. */
  jobs?: number
}

/** What every function of the library takes, besides its own options. */
export interface RunOptions {
  /** The folder that paths are relative to, by default the working folder. */
  cwd?: string
  /**
   * Treat warnings as errors.
   * @default false
   */
  strict?: boolean
}

/** What to build, and whether to write it. */
export interface BuildOptions extends RunOptions {
  /** Takes the place of the `typtych` key of `package.json`. */
  config?: Config
  /**
   * Write the outputs, as `typtych build` does.
   * @default false
   */
  write?: boolean
  /**
   * Build each package of the monorepo at `cwd`. `config` then applies only to the root.
   * @default false
   */
  workspaces?: boolean
}

/** What to test. Without `sources`, the config's `test` list is used, if there is one. */
export interface RunTestsOptions extends RunOptions, TestOptions {
  /**
   * Return the files as outputs, with their wrong results corrected.
   * @default false
   */
  update?: boolean
  /**
   * Run every fence afresh.
   * @default false
   */
  noCache?: boolean
  /**
   * Test each package of the monorepo at `cwd`.
   * @default false
   */
  workspaces?: boolean
}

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

/** What to build, and how. */
export type DocumentaryOptions = {
  /** The Markdown file or folder, `documentary` unless given. With `inPlace`, any number of them, `README.md` unless given. */
  source?: string|Array<string>
  /** The file to write. With none, or `-`, the page goes to standard output. */
  output?: string
  /** The folder that gets a page for each top-level file or folder of the source. */
  wiki?: string
  /** Regular expressions, or parts of names, for the only wiki pages to write. */
  focus?: Array<string>
  /** Write for GitLab instead of GitHub. */
  gitlab?: boolean
  /**
   * The look of what markers make: that of the original tool, or plain Markdown.
   * @default classic
   */
  style?: 'classic' | 'modern'
  /**
   * Pass what is generated through the project's own Prettier.
   * @default none
   */
  format?: 'prettier' | 'none'
  /** Refresh the regions of ordinary Markdown files, and change nothing else. */
  inPlace?: boolean
  /** Write only the table of contents. */
  toc?: boolean
  /** List top-level headings in the table of contents. */
  h1?: boolean
  /** Join a folder's files in reverse order, as for a blog. */
  reverse?: boolean
  /** The namespace to leave out of the names of types. */
  namespace?: string
  /** Schemas whose types the pages may link to. */
  types?: Array<string>
  /** Write `typedefs.json`, so that other packages can link to these types. */
  annotate?: boolean
  /** Run every example again. */
  noCache?: boolean
  /** How many examples may run side by side. */
  jobs?: number
  /** Write the output in spite of errors, with the failed markers as typed. */
  keepGoing?: boolean
  /** Receives a line for each step of the work. */
  debug?: (message: string) => void
}
