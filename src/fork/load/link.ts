import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Declarations, ImportDeclaration } from '../compile/compiled.js'
import { asDefaultExport, mirror } from './interop.js'
import { type Exports, Namespace } from './namespace.js'

/** A module that has begun to load. */
export interface Imported {
  readonly exports: Exports
  /** Present if it is one of the project's modules, compiled to CommonJS. */
  readonly link?: ModuleLink
}

/** How a link reaches other modules. */
export interface Importer {
  load(specifier: string, from: ModuleLink): Imported
  /** Serves `import()`, and gives nothing for a module that Node.js must import. */
  loadIfRequirable(specifier: string, from: ModuleLink): Imported | undefined
  urlOf(specifier: string, from: ModuleLink): string
}

/** Ties the variables of a module that was compiled to CommonJS to the modules that it imports, and that import it. */
export class ModuleLink {
  readonly namespace = new Namespace()
  isRunning = true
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

  get hasModuleSyntax(): boolean {
    return this.#imports.length > 0 || !this.namespace.isEmpty
  }

  /** Takes a module's declarations, and returns what its code has in place of the `import` keyword. */
  open({ imports, exports, importNatively }: Declarations): unknown {
    this.#imports = [...imports]
    for (const [name, get] of Object.entries(exports)) this.namespace.define(name, get)
    this.namespace.follow(() => mirror(this.namespace, this.#initialExports))
    // In a cycle, the others may call this module's functions before its first statement has run.
    if (imports.length) this.namespace.refresh()
    const importLater = async (specifier: unknown, options?: ImportCallOptions): Promise<unknown> => {
      // The code that follows an `import()` runs before the module does.
      await undefined
      const name = String(specifier)
      return this.#importer.loadIfRequirable(name, this)?.exports ?? importNatively?.(name, options)
    }
    const link = Object.assign(importLater, {
      at: (index: number) => this.#load(index),
      hoist: () => this.#hoist(),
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

  #bind({ bindings, exportsAll }: ImportDeclaration, imported: Imported): void {
    const { exports, link } = imported
    const update = (): void => {
      for (const [name, set] of bindings) set(importedValue(imported, name))
      for (const name of exportsAll ? Object.keys(exports) : []) {
        if (name !== 'default') this.namespace.define(name, () => exports[name])
      }
      if (!this.isRunning) this.namespace.refresh()
    }
    if (link?.isRunning) link.namespace.refresh()
    link?.namespace.follow(update)
    update()
  }

  #done(): void {
    const { module, namespace } = this
    this.isRunning = false
    namespace.refresh()
    if (namespace.isEmpty) return
    if (this.followsNode) namespace.sort()
    if (module.exports !== this.#initialExports) mirror(namespace, module.exports)
    else if (namespace.has('default') && !this.followsNode) module.exports = asDefaultExport(namespace)
    else if (namespace.has('default')) Object.defineProperty(module.exports, '__esModule', { value: true })
  }
}

/** Under ÀLaMode, a name may also be a property of the default export, and the default may be all the exports. */
export function importedValue({ exports, link }: Imported, name: string): unknown {
  if (name === '*') return exports
  if (!link || name in exports) return exports[name]
  if (link.namespace.has(name)) return undefined
  return name === 'default' ? link.module.exports : link.module.exports?.[name]
}
