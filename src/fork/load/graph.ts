import { TYPESCRIPT, TYPESCRIPT_OR_JSX } from '../../disk/file-kinds.js'
import { isInstalled } from '../../disk/paths.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { resolveImport } from '../../resolve/resolve-import.js'
import type { Resolver } from '../../resolve/resolver.js'
import { compilerOptionsFor } from '../../resolve/tsconfig.js'
import type { Compiled, Source } from '../compile/compiled.js'
import { typesPassedOn } from './passed-on-types.js'

const MAY_HAVE_MODULE_SYNTAX = /\b(import|export|await)\b/

interface GraphNode {
  /** The files of its `import` statements. */
  readonly imports: readonly string[]
  /** The same, and the files of its `import()` calls. */
  readonly allImports: readonly string[]
}

/** Whether a file is the project's own code, and so may be compiled. */
export function isProjectCode(file: string): boolean {
  return !isInstalled(file) && !/\.(json|node|wasm)$/.test(file)
}

/** The project's modules and what they import, found without running them. */
export class ModuleGraph {
  readonly #nodes = new Map<string, GraphNode>()
  readonly #saved = new Map<string, Compiled | undefined>()
  readonly #compile: (source: Source) => Compiled

  constructor(
    readonly resolver: Resolver,
    compile: (source: Source) => Compiled,
  ) {
    this.#compile = compile
  }

  /** A text's compiled form, or `undefined` if it is ordinary CommonJS. Throws if it has a syntax error. */
  compile(file: string, text: string): Compiled | undefined {
    const source = this.#sourceOf(file, text)
    const compiled = source && this.#compile(source)
    if (!source || !compiled || !TYPESCRIPT.test(file)) return compiled
    const types = typesPassedOn(file, compiled, { resolver: this.resolver, saved: (other) => this.saved(other) })
    return types.length ? this.#compile({ ...source, types }) : compiled
  }

  /** What a file holds on disk. A fault in it is left for the moment when it is loaded, which may never come. */
  saved(file: string): Compiled | undefined {
    if (!this.#saved.has(file)) {
      const text = this.resolver.disk.text(file)
      const source = text === undefined ? text : orUndefined(() => this.#sourceOf(file, text))
      this.#saved.set(file, source && orUndefined(() => this.#compile(source)))
    }
    return this.#saved.get(file)
  }

  /** The file that an import means, unless the settings that decide it are faulty. */
  target(specifier: string, importer: string): string | undefined {
    return orUndefined(() => resolveImport(this.resolver, specifier, importer))
  }

  /** A file and all that it imports, through any number of the project's modules. */
  reachable(entry: string, edges: keyof GraphNode = 'allImports'): string[] {
    const files = new Set([entry])
    for (const file of files) for (const imported of this.#node(file)[edges]) files.add(imported)
    return [...files]
  }

  #sourceOf(file: string, text: string): Source | undefined {
    if (TYPESCRIPT_OR_JSX.test(file)) return { file, text, compilerOptions: compilerOptionsFor(this.resolver, file) }
    return MAY_HAVE_MODULE_SYNTAX.test(text) || this.resolver.settings.declaresEsm(file) ? { file, text } : undefined
  }

  #node(file: string): GraphNode {
    let node = this.#nodes.get(file)
    if (!node) {
      const { requests = [], dynamicImports = [], lookups = [] } = (isProjectCode(file) && this.saved(file)) || {}
      const filesOf = (specifiers: readonly string[]): string[] =>
        specifiers.flatMap((specifier) => this.target(specifier, file) ?? [])
      // Node.js answers `import.meta.resolve` out of sight, so the search is repeated here for a run to record.
      filesOf(lookups)
      const imports = filesOf(requests.map(({ specifier }) => specifier))
      node = { imports, allImports: [...imports, ...filesOf(dynamicImports)] }
      this.#nodes.set(file, node)
    }
    return node
  }
}
