import type { Node } from '@babel/types'
import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { bindingName } from '../../model/identifiers.js'
import type { TypeImport } from '../../model/types.js'
import { UniqueNames } from '../../model/unique-names.js'
import { type External, Modules } from './modules.js'
import type { DeclarationScope, Entity } from './scope.js'

/** Where in the code the reader is, which decides what a name means. */
export interface ReadingSite {
  readonly migration: Migration
  readonly scope: DeclarationScope
  /** The type parameters in scope, and the parameters as `typeof name`. */
  readonly bound: readonly string[]
}

/**
 * Tracks what goes into a schema, and gives each a unique name, since a schema has one scope and TypeScript has many.
 */
export class Migration {
  readonly modules: Modules
  /** The entities to put in the schema, once for each name that it has. It grows as types refer to others. */
  readonly queue: { readonly entity: Entity; readonly name: string }[] = []
  readonly imports = new Map<string, TypeImport>()
  /**
   * The variables whose types are now being inlined for a `typeof`. They are tracked because a type may refer to
   * itself.
   */
  readonly inlining = new Set<string>()
  readonly #unique = new UniqueNames()
  readonly #names = new Map<Entity, string>()
  readonly #globals = new Set<string>()
  readonly #namespaces = new Map<string, string>()
  readonly #uniqueNamespaces = new UniqueNames()

  constructor(readonly job: Job) {
    this.modules = new Modules(job)
  }

  has(entity: Entity): boolean {
    return this.#names.has(entity)
  }

  /** Queues an entity under a name, or a similar one if that is taken, and returns the name that it got. */
  add(entity: Entity, wanted: string, origin?: string): string {
    const name = this.#unique.claim(wanted, origin)
    if (!this.has(entity)) this.#names.set(entity, name)
    this.queue.push({ entity, name })
    return name
  }

  /** The name of an entity that a type refers to, which is queued for the schema even if it is not exported. */
  nameOf(entity: Entity): string {
    return this.#names.get(entity) ?? this.add(entity, ownName(entity))
  }

  /** Reserves a global's name and returns it, behind `globalThis.` if an entity already has that name. */
  globalName(name: string): string {
    if (!this.#unique.has(name)) this.#globals.add(this.#unique.claim(name))
    return this.#globals.has(name) ? name : `globalThis.${name}`
  }

  /** Adds an `<import>`, and returns the name that types know it by. */
  importedName({ from, name }: External, written: string, location: Location): string {
    // A default export is written as `namespace.default`, so its namespace is the name that the author imported it as.
    const key = name === 'default' ? `${from} default` : from
    const stem = name === 'default' ? written : from.replace(/^node:|^[@./]+/, '')
    const namespace = this.#namespaces.get(key) ?? this.#uniqueNamespaces.claim(bindingName(stem))
    const fullName = `${namespace}.${name}`
    this.#namespaces.set(key, namespace)
    if (!this.imports.has(fullName))
      this.imports.set(fullName, { name, from, namespace, fullName, description: '', location })
    return fullName
  }
}

/** An entity's name, or that of its file if it is a default export with none. */
export function ownName({ name, scope }: Entity): string {
  return name === 'default' ? bindingName(scope.source.path.replace(/^.*\//, '').replace(/\..*/, '')) : name
}

export function locate({ scope }: ReadingSite, node: Node): Location {
  return scope.source.locate(node.start ?? 0)
}

/** Warns of something in the code that a schema cannot hold. */
export function warn(site: ReadingSite, node: Node, message: string): void {
  site.migration.job.warn(message, locate(site, node))
}
