import type { Range } from '../../text/splice.js'

/** Everything that a module's compiled form depends on. */
export interface Source {
  readonly file: string
  readonly text: string
  /** The options of its tsconfig.json, if it is TypeScript or JSX. */
  readonly compilerOptions?: object
  /** What it passes on from other modules that turned out to be types, and so must be left out. */
  readonly types?: readonly Range[]
}

/** A module as JavaScript, with what the loader must know to run it as an ES module or as CommonJS. */
export interface Compiled {
  /** The module without TypeScript and JSX. Every range is in this text. */
  readonly code: string
  /** Whether TypeScript or JSX was removed, in which case `code` has a source map. */
  readonly isTranspiled: boolean
  /** The same module as the body of a CommonJS function, with every statement on the line where its author put it. */
  readonly commonJs: string
  readonly requests: readonly ModuleRequest[]
  /** The names that it exports, apart from those of `export * from`. */
  readonly exports: readonly string[]
  /** The specifiers of its `import()` calls that are plain strings. */
  readonly dynamicImports: readonly string[]
  readonly hasComputedImport: boolean
  /** The specifiers that it gives to `import.meta.resolve` as plain strings. */
  readonly lookups: readonly string[]
  /** Whether it has an `import` or `export` statement, `import.meta` or top-level await. */
  readonly hasModuleSyntax: boolean
  /** Whether it has top-level await. */
  readonly awaits: boolean
  /** Whether it needs sloppy mode or exports through `module.exports`, neither of which an ES module can do. */
  readonly needsCommonJs: boolean
  /** Whether it imports after other code or assigns an undeclared variable, both of which ÀLaMode treats its own way. */
  readonly leansOnAlamode: boolean
  /** The variables of CommonJS, such as `require`, that it takes for granted. */
  readonly commonJsNames: readonly string[]
  /** The places of `import.meta.main`, which Node.js has only from 22.18 on. */
  readonly mainChecks: readonly Range[]
}

/** An `import` or `export … from` statement. */
export interface ModuleRequest extends Range {
  readonly keyword: 'import' | 'export'
  readonly specifier: string
  readonly bindings: readonly Binding[]
  readonly exportsAll: boolean
  readonly hasAttributes: boolean
}

/** One name of a `ModuleRequest`. */
export interface Binding {
  /** Its name in the other module, or `*` for the whole. */
  readonly imported: string
  /** The variable that an `import` makes, or the name that an `export` gives it. */
  readonly name: string
  /** Present if the module does nothing with it but export it, in which case it may be a type. */
  readonly passedOn?: { readonly as: readonly string[]; readonly places: readonly Range[] }
}

/** The variable through which CommonJS code reaches its `ModuleLink`. It is as long as `import`, which keeps columns. */
export const LINK = '$mport'

/** The property of `module` that opens the link. */
export const OPEN = '$open'

/** Ends what the CommonJS form has before the author's first line. */
export const PROLOGUE_END = `/*${LINK}*/`

/** What a module imports and exports, as its CommonJS form tells the loader. */
export interface Declarations {
  readonly imports: readonly ImportDeclaration[]
  readonly exports: Readonly<Record<string, () => unknown>>
  /** The module's own `import()`, if it has any such call. */
  readonly importNatively?: (specifier: string, options?: ImportCallOptions) => Promise<unknown>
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
