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
  /** Also loads modules that wait, whose top-level await may then be running. A promise is for one that Node.js loads. */
  start(specifier: string, from: Link): Imported | Promise<Imported>
  /** The link of a module that has begun to load. */
  linkFor(specifier: string, from: Link): Link | undefined
  urlOf(specifier: string, from: Link): string
}

/** Ties a compiled module's variables to the modules that it imports, and to those that import it. */
export class Link {
  readonly namespace = new Namespace()
  /** Settles when a module that waits has run to its end. */
  finished?: Promise<unknown>
  /** The specifiers of the imports that hold it up. */
  readonly #waitingFor = new Set<string>()
  /** The loading of a package, which must end before this module's later imports, and its importer's, may start. */
  #pause?: Promise<unknown>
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
    const link = Object.assign((specifier: unknown) => this.#import(specifier), {
      at: (index: number) => this.#load(index),
      hoist: () => this.#hoist(),
      all: () => this.#loadAll(),
      done: () => this.#done(),
      changed: (value: unknown) => {
        this.namespace.refresh()
        return value
      },
    })
    let meta: object | undefined
    return Object.defineProperty(link, 'meta', { get: () => (meta ??= this.#meta()) })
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
    // The code that follows the call runs first.
    await undefined
    const { exports, link } = await this.#importer.start(String(specifier), this)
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

  /** Yields what the module must await before its first statement. Top-level await holds up importers, not siblings. */
  *#loadAll(): Generator<Promise<unknown>> {
    const unfinished = new Map<ImportDeclaration, Imported>()
    for (const declaration of this.#imports.splice(0)) {
      if (!declaration) continue
      this.#waitingFor.add(declaration.specifier)
      const started = this.#importer.start(declaration.specifier, this)
      if (started instanceof Promise) yield* this.#pauseFor(started.then((loaded) => this.#bind(declaration, loaded)))
      else if (started.link && (yield* this.#mustAwait(started.link))) unfinished.set(declaration, started)
      else this.#bind(declaration, started)
    }
    if (unfinished.size) yield Promise.all([...unfinished.values()].map(({ link }) => link?.finished))
    for (const [declaration, imported] of unfinished) this.#bind(declaration, imported)
  }

  /** Lets an imported module get as far as it can by itself, and tells whether top-level await still holds it. */
  *#mustAwait(link: Link): Generator<Promise<unknown>, boolean> {
    if (!link.finished || link.#waitsFor(this)) return false
    // A failure is thrown when the module is awaited, and must not count as unhandled until then.
    link.finished.catch(() => {})
    while (link.#pause) yield* this.#pauseFor(link.#pause)
    return link.isRunning
  }

  *#pauseFor(loading: Promise<unknown>): Generator<Promise<unknown>> {
    this.#pause = loading
    yield loading
    this.#pause = undefined
  }

  /** In a cycle, the module that closes it must not wait, or none would ever run. */
  #waitsFor(other: Link): boolean {
    const awaited = new Set<Link>([this])
    for (const link of awaited) {
      for (const specifier of link.#waitingFor) awaited.add(this.#importer.linkFor(specifier, link) ?? link)
    }
    return awaited.has(other)
  }

  #bind({ specifier, bindings, exportsAll }: ImportDeclaration, { exports, link }: Imported): void {
    this.#waitingFor.delete(specifier)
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
    if (this.followsNode) namespace.sort()
    if (module.exports !== this.#initialExports) mirror(namespace, module.exports)
    else if (namespace.has('default') && !this.followsNode) module.exports = asDefaultExport(namespace)
    else if (namespace.has('default')) Object.defineProperty(module.exports, '__esModule', { value: true })
  }
}
