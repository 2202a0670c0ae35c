import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Declarations, ImportDeclaration } from '../compile/compiled.js'
import { asDefaultExport, mirror } from './interop.js'
import { type Exports, Namespace } from './namespace.js'

/** A module that has begun to load. */
export interface Imported {
  readonly exports: Exports
  /** Present if it is one of the project's compiled modules. */
  readonly link?: Link
}

/** How a link reaches other modules. */
export interface Importer {
  load(specifier: string, from: Link): Imported
  /** Also loads modules that wait. The result's own top-level await may still be running. */
  loadAsync(specifier: string, from: Link): Promise<Imported>
  /** The link of a module that has begun to load. */
  linkFor(specifier: string, from: Link): Link | undefined
  urlOf(specifier: string, from: Link): string
}

/** Ties a compiled module's variables to the modules that it imports, and to those that import it. */
export class Link {
  readonly namespace = new Namespace()
  /** Settles when a module that waits has run to its end. */
  finished?: Promise<unknown>
  /** The specifier of the import that holds it up. */
  #waitingFor?: string
  #isDone = false
  #imports: (ImportDeclaration | undefined)[] = []
  readonly #importer: Importer
  readonly #initialExports: unknown

  constructor(
    readonly module: NodeJS.Module,
    /** Whether it is declared an ES module, and so gets Node.js's rules where ÀLaMode's differ. */
    readonly followsNode: boolean,
    importer: Importer,
  ) {
    this.#importer = importer
    this.#initialExports = module.exports
  }

  get isRunning(): boolean {
    return !this.#isDone
  }

  /** Takes a module's declarations, and returns what its code has in place of the `import` keyword. */
  open({ imports, exports }: Declarations): unknown {
    this.#imports = [...imports]
    for (const [name, get] of Object.entries(exports)) this.namespace.define(name, get)
    this.namespace.follow(() => mirror(this.namespace, this.#initialExports))
    // In a cycle, the others may call this module's functions before its first statement has run.
    if (imports.length) this.namespace.refresh()
    return Object.assign((specifier: unknown) => this.#import(specifier), {
      meta: this.#meta(),
      at: (index: number) => this.#load(index),
      hoist: () => this.#hoist(),
      all: () => this.#loadAll(),
      done: () => this.#done(),
      changed: (value: unknown) => {
        this.namespace.refresh()
        return value
      },
    })
  }

  #meta(): object {
    const { filename } = this.module
    return {
      dirname: path.dirname(filename),
      filename,
      main: process.mainModule === this.module,
      resolve: (specifier: string) => this.#importer.urlOf(specifier, this),
      url: pathToFileURL(filename).href,
    }
  }

  async #import(specifier: unknown): Promise<Exports> {
    const { exports, link } = await this.#importer.loadAsync(String(specifier), this)
    await link?.finished
    return exports
  }

  #hoist(): void {
    for (const [index, declaration] of this.#imports.entries()) {
      if (this.followsNode || declaration?.hoisted) this.#load(index)
    }
  }

  /** Imports run where they stand, as under ÀLaMode, unless they have run already. */
  #load(index: number): void {
    const declaration = this.#imports[index]
    this.#imports[index] = undefined
    if (declaration) this.#bind(declaration, this.#importer.load(declaration.specifier, this))
  }

  async #loadAll(): Promise<void> {
    for (const declaration of this.#imports.splice(0)) {
      if (!declaration) continue
      this.#waitingFor = declaration.specifier
      const imported = await this.#importer.loadAsync(declaration.specifier, this)
      if (imported.link && !imported.link.#waitsFor(this)) await imported.link.finished
      this.#waitingFor = undefined
      this.#bind(declaration, imported)
    }
  }

  /** In a cycle, the module that closes it must not wait, or none would ever run. */
  #waitsFor(other: Link): boolean {
    const chain = new Set<Link>([this])
    for (const link of chain) {
      const next = link.#waitingFor && this.#importer.linkFor(link.#waitingFor, link)
      if (next) chain.add(next)
    }
    return chain.has(other)
  }

  #bind({ specifier, bindings, exportsAll }: ImportDeclaration, { exports, link }: Imported): void {
    // Under ÀLaMode, a name may also be a property of the default export, and the default may be all the exports.
    const read = (name: string): unknown => {
      if (name === '*') return exports
      if (!link || name in exports) return exports[name]
      if (link.namespace.has(name)) return undefined
      return name === 'default' ? link.module.exports : link.module.exports?.[name]
    }
    const update = (): void => {
      for (const [name, set] of bindings) set(read(name))
      for (const name of exportsAll ? Object.keys(exports) : []) {
        if (name !== 'default') this.namespace.define(name, () => exports[name])
      }
      if (this.#isDone) this.namespace.refresh()
    }
    const isComplete = link ? link.#isDone && link.followsNode : Reflect.get(exports, Symbol.toStringTag) === 'Module'
    const missing = bindings.find(([name]) => isComplete && name !== '*' && !(name in exports))
    if (missing && this.followsNode) {
      throw new SyntaxError(`The requested module '${specifier}' does not provide an export named '${missing[0]}'`)
    }
    if (link?.isRunning) link.namespace.refresh()
    link?.namespace.follow(update)
    update()
  }

  #done(): void {
    const { module, namespace } = this
    this.#isDone = true
    namespace.refresh()
    if (namespace.isEmpty) return
    if (module.exports !== this.#initialExports) mirror(namespace, module.exports)
    else if (namespace.has('default') && !this.followsNode) module.exports = asDefaultExport(namespace)
    else if (namespace.has('default')) Object.defineProperty(module.exports, '__esModule', { value: true })
  }
}
