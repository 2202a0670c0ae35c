import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import { TYPESCRIPT_OR_JSX } from '../../disk/file-kinds.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { resolveImport } from '../../resolve/resolve-import.js'
import type { Settings } from '../../resolve/settings.js'
import type { Compiled, ModuleRequest } from '../compile/compiled.js'
import { isProjectCode, type ModuleGraph } from './graph.js'
import { mayExport } from './passed-on-types.js'

/** Decides whether a file runs as an ES module or as CommonJS, and whether Node.js can run it with no help. */
export class Formats {
  readonly #graph: ModuleGraph
  readonly #settings: Settings
  readonly #standard = new Map<string, boolean>()

  constructor(graph: ModuleGraph) {
    this.#graph = graph
    this.#settings = graph.resolver.settings
  }

  /** Whether a program is made of ES modules. One that could be CommonJS, and that needs help either way, is CommonJS. */
  startsAsEsm(main: string): boolean {
    const needsEsm = (): boolean => this.#graph.reachable(main).some((file) => this.#mustBeImported(file))
    return this.isEsm(main, true) && (needsEsm() || this.isStandard(main))
  }

  /** Whether a file is an ES module when an ES module imports it. */
  isEsm(file: string, isMain = false): boolean {
    const compiled = isProjectCode(file) ? this.#graph.saved(file) : undefined
    if (!compiled) return this.#settings.declaresEsm(file)
    if (/\.c[jt]s$/.test(file)) return false
    if (this.awaits(file)) return true
    if (compiled.needsCommonJs) return false
    if (this.#settings.declaresEsm(file)) return true
    if (!compiled.hasModuleSyntax) return false
    const imported = (): string[] => this.#graph.reachable(file, 'imports')
    return isMain || !compiled.leansOnAlamode || imported().some((other) => this.#mustBeImported(other))
  }

  /** Whether a file, or one of the project's that it imports, has top-level await. */
  awaits(file: string): boolean {
    return this.#graph.reachable(file, 'imports').some((one) => isProjectCode(one) && this.#graph.saved(one)?.awaits)
  }

  /** Whether Node.js can run a file and all that it imports, as they are. */
  isStandard(entry: string): boolean {
    const files = new Set([entry])
    for (const file of files) {
      if (!this.isStandardAlone(file)) return false
      for (const specifier of specifiersOf(this.#compiled(file))) files.add(this.#exact(specifier, file) ?? file)
    }
    return true
  }

  /** Whether Node.js can run a file as it is, given that it can run those that the file imports. */
  isStandardAlone(file: string): boolean {
    if (!this.#standard.has(file)) this.#standard.set(file, !isProjectCode(file) || this.#judge(file))
    return !!this.#standard.get(file)
  }

  /** Whether a program has an `import()` whose file cannot be known before it runs. */
  importsComputedNames(entry: string): boolean {
    return this.#graph.reachable(entry).some((file) => this.#compiled(file)?.hasComputedImport)
  }

  #judge(file: string): boolean {
    const compiled = this.#graph.saved(file)
    if (!compiled) return !TYPESCRIPT_OR_JSX.test(file) && !this.#settings.declaresEsm(file)
    if (compiled.isTranspiled || !isUtf8(fs.readFileSync(file))) return false
    const isFoundAlike = (specifier: string): boolean =>
      this.#exact(specifier, file) === orUndefined(() => resolveImport(this.#graph.resolver, specifier, file, 'import'))
    if (!specifiersOf(compiled).every(isFoundAlike)) return false
    // `import()` of JSON with no attributes needs the hooks, and one with attributes comes to no harm by them.
    if (compiled.dynamicImports.some((specifier) => specifier.endsWith('.json'))) return false
    const isDeclared = this.#settings.declaresEsm(file)
    if (!isDeclared && !compiled.hasModuleSyntax) return true
    if (compiled.needsCommonJs || compiled.commonJsNames.length || compiled.mainChecks.length) return false
    if (!isDeclared && (compiled.leansOnAlamode || this.#settings.declaresCommonJs(file))) return false
    return compiled.requests.every((request) => this.#bindsAlike(request, file, isDeclared))
  }

  /** Whether Node.js gives a request the values that its author expects, who under ÀLaMode would get those of `require`. */
  #bindsAlike({ specifier, bindings, hasAttributes }: ModuleRequest, file: string, isDeclared: boolean): boolean {
    const target = this.#exact(specifier, file)
    if (target?.endsWith('.json'))
      return hasAttributes && bindings.every(({ imported }) => /^(default|\*)$/.test(imported))
    if (isDeclared) return true
    // What Node.js cannot import, `require` may still find, by `NODE_PATH` or by a hook.
    if (!target)
      return isBuiltin(this.#graph.resolver.builtinBehind(specifier, file) ?? specifier) || /^data:/.test(specifier)
    if (!bindings.length) return true
    const isOffered = (name: string): boolean => name === '*' || mayExport(target, name, this.#graph)
    return this.isEsm(target) && bindings.every(({ imported }) => isOffered(imported))
  }

  /** Whether `require` might fail on a file. Any ES module that we do not parse may have top-level await. */
  #mustBeImported(file: string): boolean {
    return this.#settings.declaresEsm(file) || !!this.#compiled(file)?.awaits
  }

  #compiled(file: string): Compiled | undefined {
    return isProjectCode(file) ? this.#graph.saved(file) : undefined
  }

  #exact(specifier: string, importer: string): string | undefined {
    return this.#graph.resolver.resolveUrl(specifier, importer, 'exact')
  }
}

function specifiersOf(compiled: Compiled | undefined): string[] {
  return compiled ? [...compiled.requests.map(({ specifier }) => specifier), ...compiled.dynamicImports] : []
}
