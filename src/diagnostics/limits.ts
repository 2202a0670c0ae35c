/** Bounds on input, set well above real use. `docs/limits.md` lists them. */
export const LIMITS = {
  /** The size of a schema, example or source file. */
  fileBytes: 64 * 2 ** 20,
  /** The size of a Markdown file that is parsed. */
  pageBytes: 8 * 2 ** 20,
  /** The lines of one paragraph, table, fence or other block of a page. */
  blockLines: 50_000,
  /** The backticks, pipes and backslashes of one such block. */
  blockMarks: 100_000,
  /** How deep elements, types, embeds, macros and components may nest. */
  nesting: 100,
  /** The attributes of one element of a schema. */
  attributes: 100,
  /** The type parameters of one type or function. */
  typeParameters: 100,
  /** How many times the macros and components of a page may expand. */
  expansions: 10_000,
  /** How much Markdown the macros and components of a page may make. */
  expandedBytes: 4 * 2 ** 20,
  /** The items inside one item of a page's list, or inside one quote. */
  innerItems: 3000,
  /** The lines that go on with one item or quote without its indent or `>`. */
  lazyLines: 900,
  /** How deep the syntax of an example may nest, if `<example as>` converts it. */
  codeNesting: 1000,
  /** The characters of a sum in an argument's default. */
  sumLength: 1000,
  /** The lines of one `%TREE%`. */
  treeEntries: 50_000,
  /** How long a program may run, unless its marker has a `timeout`. */
  runSeconds: 60,
  /** How long one run of the project's TypeScript may take. */
  compilerSeconds: 300,
  /** What a program may write to its two streams together. */
  outputBytes: 8 * 2 ** 20,
  /** The runs, and the compiled modules, that the cache keeps. */
  cacheEntries: 2000,
  /** The tables, references and answers of the compiler that the cache keeps. */
  keptResults: 10_000,
} as const
