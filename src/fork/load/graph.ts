import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isInstalled } from '../../disk/paths.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { replaceSpecifier } from '../../resolve/alamoderc.js'
import { sourcesOf, TYPESCRIPT_OR_JSX } from '../../resolve/paths.js'
import type { Resolver, Rules } from '../../resolve/resolver.js'
import { aliasTargets, compilerOptionsFor } from '../../resolve/tsconfig.js'
import type { Compiled, Source } from '../compile/compiled.js'

const MAY_HAVE_MODULE_SYNTAX = /\b(import|export|await)\b/

interface GraphNode {
  readonly compiled?: Compiled
  /** The files of its `import` statements. */
  readonly imports: readonly string[]
  /** Those, and the files of its `import()` calls. */
  readonly allImports: readonly string[]
}

/** The project's modules and what they import, found without running them. */
export class ModuleGraph {
  readonly #nodes = new Map<string, GraphNode>()
  readonly #compile: (source: Source) => Compiled

  constructor(
    readonly resolver: Resolver,
    compile: (source: Source) => Compiled,
  ) {
    this.#compile = compile
  }

  /** Whether a file is the project's own code, and so may be compiled. */
  isSource(file: string): boolean {
    return !isInstalled(file) && !/\.(json|node)$/.test(file)
  }

  /** A source file's compiled form, or `undefined` if it is ordinary CommonJS. */
  compile(file: string, text: string): Compiled | undefined {
    const declaredEsm = this.resolver.settings.declaresEsm(file)
    const isJavascript = !TYPESCRIPT_OR_JSX.test(file)
    if (isJavascript && !declaredEsm && !MAY_HAVE_MODULE_SYNTAX.test(text)) return undefined
    const compilerOptions = isJavascript ? undefined : compilerOptionsFor(this.resolver, file)
    const compiled = this.#compile({ file, text, compilerOptions })
    return compiled.isModule || declaredEsm ? compiled : undefined
  }

  /** The file that an import means. Of a package with two builds, a file that is not declared ESM gets the CommonJS one. */
  resolveImport(typed: string, importer: string): string | undefined {
    if (isBuiltin(typed)) return undefined
    const { resolver } = this
    const replaced = replaceSpecifier(resolver.settings, typed, importer)
    const specifier = replaced.startsWith('file:') && !/[?#]/.test(replaced) ? fileURLToPath(replaced) : replaced
    const isTypescript = TYPESCRIPT_OR_JSX.test(importer)
    const aliases = isTypescript ? aliasTargets(compilerOptionsFor(resolver, importer), specifier) : []
    const ruleSets: Rules[] = resolver.settings.declaresEsm(importer) ? ['import'] : ['require', 'import']
    for (const candidate of [...aliases, specifier]) {
      for (const rules of ruleSets) {
        const file = resolver.resolve(candidate, importer, rules)
        if (file) return isTypescript ? this.#sourceOf(file) : file
      }
    }
    return undefined
  }

  /** A file and all that it imports, through any number of the project's modules. */
  reachable(entry: string, edges: 'imports' | 'allImports' = 'allImports'): string[] {
    const files = new Set([entry])
    for (const file of files) for (const imported of this.#node(file)[edges]) files.add(imported)
    return [...files]
  }

  /** Whether a source file has module syntax, or is TypeScript or JSX. */
  isModule(file: string): boolean {
    return !!this.#node(file).compiled
  }

  /** Whether loading a file may have to wait: for top-level await, or for a package that could have it. */
  mayWait(entry: string): boolean {
    return this.reachable(entry, 'imports').some((file) =>
      isInstalled(file) ? this.resolver.settings.declaresEsm(file) : this.#node(file).compiled?.awaits,
    )
  }

  /** Whether a program is made of ES modules that Node.js can run with no help. */
  isStandard(entry: string): boolean {
    const { resolver } = this
    const isExact = (specifier: string, file: string): boolean => {
      const target = resolver.resolve(specifier, file, 'exact')
      return target ? target === this.resolveImport(specifier, file) : isBuiltin(specifier)
    }
    return (
      resolver.settings.declaresEsm(entry) &&
      this.reachable(entry).every((file) => {
        if (!this.isSource(file)) return true
        const { compiled } = this.#node(file)
        if (!compiled?.isStandard || !resolver.settings.declaresEsm(file) || !isUtf8(fs.readFileSync(file)))
          return false
        return [...compiled.imports, ...compiled.dynamicImports].every((specifier) => isExact(specifier, file))
      })
    )
  }

  /** What `tsc` has left beside a source file may be older than it. */
  #sourceOf(file: string): string {
    const sources = this.isSource(file) ? sourcesOf(file) : []
    return sources.find((source) => this.resolver.disk.kind(source) === 'file') ?? file
  }

  #node(file: string): GraphNode {
    let node = this.#nodes.get(file)
    if (!node) {
      const text = this.isSource(file) ? this.resolver.disk.text(file) : undefined
      // A fault is left for the moment when the module is loaded, which may never come.
      const compiled = text === undefined ? text : orUndefined(() => this.compile(file, text))
      const filesOf = (specifiers: readonly string[] = []): string[] =>
        specifiers.flatMap((specifier) => orUndefined(() => this.resolveImport(specifier, file)) ?? [])
      const imports = filesOf(compiled?.imports)
      node = { compiled, imports, allImports: [...imports, ...filesOf(compiled?.dynamicImports)] }
      this.#nodes.set(file, node)
    }
    return node
  }
}
