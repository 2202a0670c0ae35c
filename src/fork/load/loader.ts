import Module from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { fieldAt } from '../../js-utils/fields.js'
import { resolveImport } from '../../resolve/resolve-import.js'
import { type Declarations, OPEN } from '../compile/compiled.js'
import { preloadsEsm } from '../record/node-options.js'
import { BRIDGE, type Bridge } from './bridge.js'
import { Formats } from './formats.js'
import { isProjectCode, type ModuleGraph } from './graph.js'
import { ImportHooks } from './import-hooks.js'
import { asImported } from './interop.js'
import { type Imported, type Importer, importedValue, ModuleLink } from './link.js'
import { CommonJs } from './node-internals.js'
import { registerHooks } from './register-hooks.js'

/**
 * Gives a program the least help that it needs. A standard one gets none. ES modules get `ImportHooks`, which are
 * registered only then, as on Node.js 20 they take a thread. A file that is required is compiled to CommonJS.
 */
export class Loader implements Importer {
  readonly #formats: Formats
  readonly #hooks: ImportHooks
  readonly #links = new WeakMap<NodeJS.Module, ModuleLink>()
  /** The files that Node.js imports as ES modules. To compile one for `require` would make a second instance of it. */
  readonly #imported = new Set<string>()
  #hasHooks = false

  constructor(readonly graph: ModuleGraph) {
    this.#formats = new Formats(graph)
    this.#hooks = new ImportHooks(graph, this.#formats)
    Object.defineProperty(globalThis, Symbol.for(BRIDGE), { value: this.#bridge(), configurable: true })
    // Node.js warns of each ES module in a package with no "type", by its absolute path. Examples need no set-up.
    const emitWarning = process.emitWarning
    process.emitWarning = new Proxy(emitWarning, {
      apply: (emit, self, args) =>
        fieldAt(args[1], 'code') === 'MODULE_TYPELESS_PACKAGE_JSON' || Reflect.apply(emit, self, args),
    })
  }

  /** Whether a main module is one that Node.js would `require`, if it had nothing to import before it. */
  startsAsCommonJs(main: string): boolean {
    const isInEsmPackage = this.graph.resolver.settings.packageType(main) === 'module'
    return isProjectCode(main) && !isInEsmPackage && !this.#formats.startsAsEsm(main)
  }

  /** Gets ready for a program's main module, which Node.js then starts in its own way. */
  start(main: string): void {
    if (!isProjectCode(main)) return
    const formats = this.#formats
    const isEsm = formats.startsAsEsm(main)
    // With `--import`, or in a package of ES modules, Node.js imports the main module whatever its format.
    const goesByImport = preloadsEsm() || !this.startsAsCommonJs(main)
    if (!goesByImport || (!isEsm && !this.graph.saved(main) && formats.isStandard(main))) return
    const isStandard = formats.isStandard(main)
    if (!isStandard || formats.importsComputedNames(main)) this.#needHooks()
    if (isEsm) this.#leaveToNode(this.graph.reachable(main, isStandard ? 'allImports' : 'imports'))
    if (isEsm) this.#imported.add(main)
  }

  /** What Node.js must run in place of a required file's text, if anything. */
  prepare(module: NodeJS.Module, text: string): { code: string; format: string } | undefined {
    const file = module.filename
    if (this.#imported.has(file)) return { code: text, format: 'module' }
    const compiled = this.graph.compile(file, text)
    if (!compiled) return undefined
    const isDeclared = this.graph.resolver.settings.declaresEsm(file)
    const isStandard = (): boolean => !compiled.isTranspiled && this.#formats.isStandard(file)
    if (isDeclared ? isStandard() : !compiled.hasModuleSyntax && !compiled.hasComputedImport && isStandard()) {
      this.#leaveToNode(this.graph.reachable(file))
      return undefined
    }
    if (compiled.awaits) {
      const message = `${file} has top-level await, so it cannot be required. Import it instead.`
      throw Object.assign(new Error(message), { code: 'ERR_REQUIRE_ASYNC_MODULE' })
    }
    if (compiled.isTranspiled) process.setSourceMapsEnabled(true)
    const link = new ModuleLink(module, isDeclared, this)
    this.#links.set(module, link)
    Object.defineProperty(module, OPEN, { value: (found: Declarations) => link.open(found), configurable: true })
    return {
      code: (isDeclared && !compiled.needsCommonJs ? `'use strict';` : '') + compiled.commonJs,
      format: 'commonjs',
    }
  }

  load(specifier: string, from: ModuleLink): Imported {
    const { resolver } = this.graph
    const { filename } = from.module
    const request = resolveImport(resolver, specifier, filename) ?? resolver.builtinBehind(specifier, filename)
    return this.#asImported(request ?? specifier, from.module.require(request ?? specifier), from.followsNode)
  }

  loadIfRequirable(specifier: string, from: ModuleLink): Imported | undefined {
    const file = /\?|.#/.test(specifier) ? undefined : this.graph.target(specifier, from.module.filename)
    const isEsm = (one: string): boolean => this.graph.resolver.settings.declaresEsm(one) || this.#formats.awaits(one)
    const isOurs = file && (this.#linkOf(file) || (!isEsm(file) && (isProjectCode(file) || from.hasModuleSyntax)))
    if (isOurs) return this.load(specifier, from)
    this.#needHooks()
    return undefined
  }

  urlOf(specifier: string, from: ModuleLink): string {
    const { filename } = from.module
    if (Module.isBuiltin(specifier)) return specifier.replace(/^(node:)?/, 'node:')
    const file = resolveImport(this.graph.resolver, specifier, filename, 'import')
    if (!file && /^([./]|[a-z][a-z\d+.-]+:)/.test(specifier)) return new URL(specifier, pathToFileURL(filename)).href
    return pathToFileURL(file ?? CommonJs._resolveFilename(specifier, from.module)).href
  }

  #needHooks(): void {
    if (this.#hasHooks) return
    this.#hasHooks = true
    process.setSourceMapsEnabled(true)
    registerHooks(this.#hooks)
  }

  #leaveToNode(files: readonly string[]): void {
    for (const file of files) if (!CommonJs._cache[file] && this.#formats.isEsm(file)) this.#imported.add(file)
  }

  #bridge(): Bridge {
    return {
      hooks: this.#hooks,
      require: (file, importer) => {
        const exported = importer ? Module.createRequire(importer)(file) : CommonJs._load(file, null, true)
        const followsNode = !importer || importer === file || this.graph.resolver.settings.declaresEsm(importer)
        const imported = this.#asImported(file, exported, followsNode)
        return new Proxy({}, { get: (_, name: string) => importedValue(imported, name) })
      },
      commonJsNames(file, isMain) {
        const [module, require] = [Object.assign(new Module(file), { filename: file }), Module.createRequire(file)]
        if (isMain) require.main = module
        return { module, require, exports: module.exports, __filename: file, __dirname: path.dirname(file) }
      },
    }
  }

  #asImported(file: string, exported: unknown, followsNode: boolean): Imported {
    const link = this.#linkOf(file)
    // A file that imports, and exports through `module.exports`, is CommonJS to its importers.
    if (link && (!link.namespace.isEmpty || link.isRunning)) return { exports: link.namespace.values, link }
    return { exports: asImported(exported, followsNode) }
  }

  #linkOf(file: string): ModuleLink | undefined {
    const module = CommonJs._cache[file]
    return module && this.#links.get(module)
  }
}
