import { LIMITS } from '../../../diagnostics/limits.js'
import type { Job } from '../../../job/job.js'
import { type BoundFile, bindFile } from './bind-file.js'
import { ModuleFiles } from './module-files.js'
import { type DeclarationScope, type Entity, type Forward, isOnlyNamespace, WHOLE_MODULE } from './scope.js'

/** A dotted name in a module that is not read: a package, or a file that is missing or is not code. */
export interface External {
  readonly kind: 'external'
  readonly from: string
  readonly name: string
  readonly typeOnly?: boolean
}

/** One of an enum's members, or a property of a value. */
export interface EntityPart {
  readonly kind: 'part'
  readonly of: Entity
  readonly name: string
}

export type NameTarget = Entity | DeclarationScope | External | EntityPart

/** An export, with the scope whose statement makes it. An `export *` from a module that is not read has no name. */
export interface ScopeExport {
  readonly name?: string
  readonly link: Forward
  readonly scope: DeclarationScope
}

const PATH_REFERENCE = /^\/\/\/ *<reference +path=["']([^"'\n]+)/gm

/** Follows names through scopes, and through the files of the package that imports lead to. */
export class Modules {
  readonly #files: ModuleFiles
  readonly #bound = new Map<string, BoundFile>()
  readonly #globals = new Map<string, Entity>()
  readonly #exports = new Map<DeclarationScope, ReadonlyMap<string | Forward, ScopeExport>>()
  /** The imports and re-exports that are now being followed. They are tracked because they may form a cycle. */
  readonly #following = new Set<Forward>()

  constructor(
    private readonly job: Job,
    prefersScripts: boolean,
  ) {
    this.#files = new ModuleFiles(job, prefersScripts)
  }

  /** The files that have been read so far. */
  get files(): string[] {
    return [...this.#bound.keys()]
  }

  load(file: string): BoundFile {
    const source = this.job.read(file)
    const known = this.#bound.get(source.path)
    if (known) return known
    const bound = this.job.once(`bound ${source.path}`, () => bindFile(source))
    this.#bound.set(source.path, bound)
    if (bound.isScript) for (const [name, entity] of bound.scope.entities) this.#globals.set(name, entity)
    for (const [, target] of source.text.matchAll(PATH_REFERENCE)) this.moduleAt(bound.scope, `./${target}`)
    return bound
  }

  /** What a dotted name means in a scope, passing over the entities that `fits` refuses. A built-in gives nothing. */
  lookUp(
    start: DeclarationScope,
    name: string,
    fits: (entity: Entity) => boolean = () => true,
  ): NameTarget | undefined {
    const [head = '', ...rest] = name.replace(/^module\.(?=exports\b)/, '').split('.')
    for (let scope: DeclarationScope | undefined = start; scope; scope = scope.parent) {
      // The name of a typedef may have dots in it.
      for (const [key, inner] of rest.length
        ? ([
            [name, []],
            [head, rest],
          ] as const)
        : ([[head, rest]] as const)) {
        const [entity, link] = [scope.entities.get(key), scope.imports.get(key)]
        if (entity && (inner.length || fits(entity))) return this.#within(entity, inner)
        if (link) return this.#within(this.follow(scope, link), inner)
      }
      if (head === 'exports' && !scope.parent) return this.#within(scope, rest)
    }
    const global = this.#globals.get(head)
    return global && (rest.length || fits(global)) ? this.#within(global, rest) : undefined
  }

  follow(scope: DeclarationScope, link: Forward): NameTarget | undefined {
    const { from, name, entity, typeOnly } = link
    if (name === undefined) return entity
    if (this.#following.has(link) || this.#following.size > LIMITS.nesting) return undefined
    this.#following.add(link)
    try {
      const target = from === undefined ? this.lookUp(scope, name) : this.inModule(scope, from, name)
      if (target?.kind === 'external') return typeOnly ? { ...target, typeOnly } : target
      return entity && (!target || target.kind === 'part') ? entity : target
    } finally {
      this.#following.delete(link)
    }
  }

  /** What a dotted name is in the module that a scope calls `from`. */
  inModule(scope: DeclarationScope, from: string, name: string): NameTarget | undefined {
    const module = this.moduleAt(scope, from)
    if (!module) return { kind: 'external', from, name }
    const parts = name ? name.split('.') : []
    const assigned = module.exports.get(WHOLE_MODULE)
    // The default import of a CommonJS module is the module itself.
    const isWhole = parts[0] === 'default' && !module.exports.has('default')
    if (!assigned || (!isWhole && module.exports.has(parts[0] ?? '')))
      return this.#within(module, parts.slice(Number(isWhole)))
    return this.#within(this.follow(module, assigned), parts.slice(Number(isWhole)))
  }

  /** A scope's own exports, then those of the modules and objects that it exports all of. */
  exportsOf(start: DeclarationScope): ReadonlyMap<string | Forward, ScopeExport> {
    const known = this.#exports.get(start)
    if (known) return known
    const found = new Map<string | Forward, ScopeExport>()
    this.#exports.set(start, found)
    const scopes = new Set([start])
    for (const scope of scopes) {
      const assigned = scope.exports.get(WHOLE_MODULE)
      const isGroup = assigned && this.#isGroup(scope, assigned)
      for (const [name, link] of scope.exports) {
        const isPassedOn = name === WHOLE_MODULE ? scope === start && !isGroup : scope === start || name !== 'default'
        if (isPassedOn && !found.has(name)) found.set(name, { name, link, scope })
      }
      const passedOn = assigned && this.#moduleBehind(scope, assigned)
      if (passedOn) scopes.add(passedOn)
      for (const link of isGroup ? [assigned, ...scope.stars] : scope.stars) {
        const target = this.follow(scope, link)
        const inner = this.#moduleBehind(scope, link) ?? target
        if (target?.kind === 'entity' && target.namespace) scopes.add(target.namespace)
        if (inner?.kind === 'scope') scopes.add(inner)
        else if (inner?.kind === 'external') found.set(link, { link, scope })
      }
    }
    return found
  }

  /** The module that `module.exports = require('./other')` passes on whole, with all that is exported beside it. */
  #moduleBehind(scope: DeclarationScope, assigned: Forward): DeclarationScope | undefined {
    const { from, name } = (assigned.from === undefined && scope.imports.get(assigned.name ?? '')) || assigned
    return from !== undefined && !name ? this.moduleAt(scope, from) : undefined
  }

  /** Whether a module's `export =` is only a holder of names, which its users then import one by one. */
  #isGroup(scope: DeclarationScope, assigned: Forward): boolean {
    const target = this.follow(scope, assigned)
    return target?.kind === 'entity'
      ? isOnlyNamespace(target)
      : target?.kind === 'scope' || (target?.kind === 'external' && !target.name)
  }

  #within(start: NameTarget | undefined, names: readonly string[]): NameTarget | undefined {
    return names.reduce<NameTarget | undefined>((target, name) => target && this.#member(target, name), start)
  }

  #member(target: NameTarget, name: string): NameTarget | undefined {
    // What follows a default import, as in `React.FC`, is a named export.
    if (target.kind === 'external')
      return { ...target, name: /^(default)?$/.test(target.name) ? name : `${target.name}.${name}` }
    if (target.kind === 'part') return { ...target, name: `${target.name}.${name}` }
    const scope = target.kind === 'scope' ? target : target.namespace
    const exported = scope && this.exportsOf(scope)
    const found = exported?.get(name)
    if (found) return this.follow(found.scope, found.link)
    if (target.kind === 'entity') return { kind: 'part', of: target, name }
    const star = [...(exported?.values() ?? [])].find((item) => item.name === undefined)
    return star && this.#within(this.follow(star.scope, star.link), [name])
  }

  /** The module of this package that a scope calls `from`. */
  moduleAt({ source }: DeclarationScope, from: string): DeclarationScope | undefined {
    const file = this.#files.find(from, source.path)
    return file === undefined ? undefined : this.load(file).scope
  }
}
