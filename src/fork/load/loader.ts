import { isBuiltin } from 'node:module'
import { pathToFileURL } from 'node:url'
import { isInstalled } from '../../disk/paths.js'
import { fieldAt } from '../../js-utils/fields.js'
import { importModule } from '../../runtime/import-module.js'
import { ownFile } from '../../runtime/own-package.js'
import { type Compiled, DECLARE, type Declarations, LINK, PROLOGUE_END } from '../compile/compiled.js'
import type { ModuleGraph } from './graph.js'
import { asImported } from './interop.js'
import { type Imported, type Importer, Link } from './link.js'
import { CommonJs } from './node-internals.js'

/** The property of a module through which its compiled code opens its link. */
const OPEN = '$open'
const URL_SCHEME = /^[a-z][a-z\d+.-]+:/
const WITH_QUERY = /^((?:[./]|file:)[^?#]*)([?#].*)$/s

/**
 * Runs the project's modules as CommonJS, whatever their syntax. That needs no hooks thread, which would double the
 * time that a small example takes, and it works alike on every release of Node.js.
 */
export class Loader implements Importer {
  readonly #graph: ModuleGraph
  readonly #beforeNativeImport: () => void
  readonly #links = new WeakMap<NodeJS.Module, Link>()
  /** The further instances of modules, by file and query. */
  readonly #copies = new Map<string, Imported>()
  /** The file that is being loaded by a caller who can wait for it. */
  #awaited?: string

  constructor(graph: ModuleGraph, beforeNativeImport: () => void) {
    this.#graph = graph
    this.#beforeNativeImport = beforeNativeImport
  }

  /** Has `run` evaluate a compiled module as the body of its CommonJS function. */
  evaluate(module: NodeJS.Module, compiled: Compiled, run: (code: string) => unknown): void {
    const file = module.filename
    const link = new Link(module, this.#graph.resolver.settings.declaresEsm(file), this)
    const waits = this.#awaited === file && (compiled.awaits || this.#graph.mayWait(file))
    this.#awaited = undefined
    if (compiled.awaits && !waits) {
      const message = `${file} has top-level await, so it cannot be required. Import it instead.`
      throw Object.assign(new Error(message), { code: 'ERR_REQUIRE_ASYNC_MODULE' })
    }
    this.#links.set(module, link)
    Object.defineProperty(module, OPEN, { value: (found: Declarations) => link.open(found), configurable: true })
    if (compiled.hasSourceMap) process.setSourceMapsEnabled(true)
    const result = run(wrap(compiled, link.followsNode, waits))
    if (waits) link.finished = result as Promise<unknown>
  }

  /** Runs a program's main module, and returns a promise if that waits. */
  runMain(file: string): Promise<unknown> | undefined {
    this.#awaited = file
    CommonJs._load(file, null, true)
    return this.#linkOf(file)?.finished
  }

  load(specifier: string, from: Link): Imported {
    return this.#require(this.#resolve(specifier, from) ?? specifier, from)
  }

  start(specifier: string, from: Link): Imported | Promise<Imported> {
    const [, bare = specifier, query = ''] = WITH_QUERY.exec(specifier) ?? []
    const file = this.#resolve(bare, from)
    if (!file) {
      const isForNode = URL_SCHEME.test(bare) && !bare.startsWith('file:') && !isBuiltin(bare)
      return isForNode ? this.#importNatively(specifier) : this.#requireUnresolved(bare, from)
    }
    const isForNode = isInstalled(file)
      ? this.#graph.resolver.settings.declaresEsm(file)
      : query && this.#graph.isStandard(file)
    if (isForNode) return this.#importNatively(pathToFileURL(file).href + query)
    this.#awaited = file
    try {
      return query ? this.#requireCopy(file, query, from) : this.#require(file, from)
    } finally {
      this.#awaited = undefined
    }
  }

  linkFor(specifier: string, from: Link): Link | undefined {
    return this.#linkOf(this.#resolve(specifier, from) ?? specifier)
  }

  urlOf(specifier: string, from: Link): string {
    if (isBuiltin(specifier)) return specifier.replace(/^(node:)?/, 'node:')
    const file = this.#resolve(specifier, from)
    if (file) return pathToFileURL(file).href
    if (/^[./]/.test(specifier) || URL_SCHEME.test(specifier)) {
      return new URL(specifier, pathToFileURL(from.module.filename)).href
    }
    return pathToFileURL(CommonJs._resolveFilename(specifier, from.module)).href
  }

  #resolve(specifier: string, from: Link): string | undefined {
    const file = this.#graph.resolveImport(specifier, from.module.filename)
    // JSX needs no set-up, so a project without Preact borrows ours.
    const borrows = !file && specifier === 'preact'
    return borrows ? this.#graph.resolver.resolve(specifier, ownFile('package.json'), 'import') : file
  }

  async #importNatively(url: string): Promise<Imported> {
    this.#beforeNativeImport()
    return { exports: await importModule(url) }
  }

  /** A built-in module, or one that an example's own hook finds. Code that tries an import tests the error's code. */
  #requireUnresolved(specifier: string, from: Link): Imported {
    try {
      return this.#require(specifier, from)
    } catch (error) {
      if (fieldAt(error, 'code') === 'MODULE_NOT_FOUND') Object.assign(error as Error, { code: 'ERR_MODULE_NOT_FOUND' })
      throw error
    }
  }

  /** Each query names an instance of its own. */
  #requireCopy(file: string, query: string, from: Link): Imported {
    const original = CommonJs._cache[file]
    delete CommonJs._cache[file]
    try {
      const copy = this.#copies.get(file + query) ?? this.#require(file, from)
      this.#copies.set(file + query, copy)
      return copy
    } finally {
      if (original) CommonJs._cache[file] = original
      else delete CommonJs._cache[file]
    }
  }

  #require(request: string, from: Link): Imported {
    const exported: unknown = from.module.require(request)
    const link = this.#linkOf(request)
    // A file that imports, and exports through `module.exports`, is CommonJS to its importers.
    if (link && (!link.namespace.isEmpty || link.isRunning)) return { exports: link.namespace.values, link }
    return { exports: asImported(exported, from.followsNode) }
  }

  #linkOf(file: string): Link | undefined {
    const module = CommonJs._cache[file]
    return module && this.#links.get(module)
  }
}

/** All that comes before the code shares its first line, so that line numbers stay. */
function wrap({ code, isStrict, importsLate, shadows }: Compiled, followsNode: boolean, waits: boolean): string {
  const mode = isStrict || followsNode ? `'use strict';` : ''
  const open = `var ${LINK}=arguments[2].${OPEN}(${DECLARE}());`
  const imports = waits ? `for(const $wait of ${LINK}.all())await $wait;` : importsLate ? `${LINK}.hoist();` : ''
  const body = open + imports + PROLOGUE_END + code
  if (waits) return `${mode}return(async()=>{${body}\n})()`
  return shadows ? `${mode}(()=>{${body}\n})()` : mode + body
}
