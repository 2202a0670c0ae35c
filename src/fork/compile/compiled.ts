/** Everything that a module's compiled form depends on. */
export interface Source {
  readonly file: string
  readonly text: string
  /** Those of its tsconfig.json, if it is TypeScript or JSX. */
  readonly compilerOptions?: object
}

/** A module as the body of a CommonJS function, with every statement on the line where its author put it. */
export interface Compiled {
  readonly code: string
  /** The specifiers of its `import` and `export … from` statements. */
  readonly imports: readonly string[]
  /** The specifiers of its `import()` calls that are plain strings. */
  readonly dynamicImports: readonly string[]
  /** Whether `code` has to be linked. If not, it is ordinary CommonJS. */
  readonly isModule: boolean
  readonly isStrict: boolean
  /** Whether an import follows other code. If none does, each can run where it stands, and fail on its own line. */
  readonly importsLate: boolean
  /** Whether it has top-level await. */
  readonly awaits: boolean
  /** Whether it declares one of the names that CommonJS provides, and so needs a scope of its own. */
  readonly shadows: boolean
  /** Whether Node.js could run the source as it is, as an ES module. */
  readonly isStandard: boolean
  readonly hasSourceMap: boolean
}

/** The variable through which compiled code reaches its `Link`. It is as long as `import`, which keeps columns. */
export const LINK = '$mport'

/** Ends what the loader puts before the author's first line. */
export const PROLOGUE_END = `/*${LINK}*/`

/** The hoisted function that returns a module's `Declarations`. */
export const DECLARE = '$declare'

/** What a module imports and exports, as its compiled code tells the loader. */
export interface Declarations {
  readonly imports: readonly ImportDeclaration[]
  readonly exports: Readonly<Record<string, () => unknown>>
}

export interface ImportDeclaration {
  readonly specifier: string
  /** Each imported name, or `*`, with the function that sets its variable. */
  readonly bindings: readonly (readonly [name: string, set: (value: unknown) => void])[]
  /** Whether it is `export * from`. */
  readonly exportsAll?: boolean
  /** Whether the code above the statement uses it, so that it cannot wait for its turn. */
  readonly hoisted?: boolean
}
