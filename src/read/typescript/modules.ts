import path from 'node:path'
import { LIMITS } from '../../diagnostics/limits.js'
import type { Job } from '../../job/job.js'
import { type DeclarationScope, type Entity, type Forward, scopeOfFile } from './scope.js'

/** A dotted name in a module that is not read: a package, or a file that is missing. */
export interface External {
  readonly kind: 'external'
  readonly from: string
  readonly name: string
}

/** One of an enum's members, or a property of a value. */
export interface EntityPart {
  readonly kind: 'part'
  readonly of: Entity
  readonly name: string
}

export type NameTarget = Entity | DeclarationScope | External | EntityPart

/** An export, with the scope whose statement makes it. */
export interface ScopeExport {
  readonly name: string
  readonly link: Forward
  readonly scope: DeclarationScope
}

const PATH_REFERENCE = /^\/\/\/ *<reference +path=["']([^"'\n]+)/gm
const ENDINGS = ['.ts', '.tsx', '.d.ts', '/index.ts', '/index.tsx', '/index.d.ts']

/** Follows names through scopes, and through the files that relative imports lead to. */
export class Modules {
  readonly #scopes = new Map<string, DeclarationScope>()
  readonly #globals = new Map<string, Entity>()
  readonly #exports = new Map<DeclarationScope, ReadonlyMap<string | Forward, ScopeExport>>()
  /** The imports and re-exports that are now being followed. They are tracked because they may form a cycle. */
  readonly #following = new Set<Forward>()

  constructor(private readonly job: Job) {}

  load(file: string): DeclarationScope {
    const source = this.job.read(file)
    const known = this.#scopes.get(source.path)
    if (known) return known
    const { scope, isScript } = scopeOfFile(source)
    this.#scopes.set(source.path, scope)
    if (isScript) for (const [name, entity] of scope.entities) this.#globals.set(name, entity)
    for (const [, target] of source.text.matchAll(PATH_REFERENCE)) this.#moduleAt(scope, `./${target}`)
    return scope
  }

  get loaded(): Iterable<DeclarationScope> {
    return this.#scopes.values()
  }

  /** What a dotted name means in a scope, passing over the entities that `fits` refuses. A built-in gives nothing. */
  lookUp(
    start: DeclarationScope,
    name: string,
    fits: (entity: Entity) => boolean = () => true,
  ): NameTarget | undefined {
    const [head = '', ...rest] = name.split('.')
    for (let scope: DeclarationScope | undefined = start; scope; scope = scope.parent) {
      const entity = scope.entities.get(head)
      const link = scope.imports.get(head)
      if (entity && (rest.length || fits(entity))) return this.#within(entity, rest)
      if (link) return this.#within(this.follow(scope, link), rest)
    }
    const global = this.#globals.get(head)
    return global && (rest.length || fits(global)) ? this.#within(global, rest) : undefined
  }

  follow(scope: DeclarationScope, link: Forward): NameTarget | undefined {
    if (this.#following.has(link) || this.#following.size > LIMITS.nesting) return undefined
    this.#following.add(link)
    try {
      const { from, name } = link
      return from === undefined ? this.lookUp(scope, name) : this.inModule(scope, from, name)
    } finally {
      this.#following.delete(link)
    }
  }

  /** What a dotted name is in the module that a scope calls `from`. */
  inModule(scope: DeclarationScope, from: string, name: string): NameTarget | undefined {
    const module = this.#moduleAt(scope, from)
    if (!module) return { kind: 'external', from, name }
    const assigned = module.exports.get('=')
    const parts = name ? name.split('.') : []
    if (!assigned) return this.#within(module, parts)
    return this.#within(this.follow(module, assigned), parts[0] === 'default' ? parts.slice(1) : parts)
  }

  /**
   * A scope's own exports, then those of the files that it exports all of. An `export *` from a module that is not read
   * has the name `*`.
   */
  exportsOf(start: DeclarationScope): ReadonlyMap<string | Forward, ScopeExport> {
    const known = this.#exports.get(start)
    if (known) return known
    const found = new Map<string | Forward, ScopeExport>()
    const scopes = new Set([start])
    for (const scope of scopes) {
      for (const [name, link] of scope.exports) {
        if (!found.has(name) && (scope === start || name !== 'default')) found.set(name, { name, link, scope })
      }
      for (const link of scope.stars) {
        const module = this.#moduleAt(scope, link.from ?? '')
        if (module) scopes.add(module)
        else found.set(link, { name: '*', link, scope })
      }
    }
    this.#exports.set(start, found)
    return found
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
    const found = scope && this.exportsOf(scope).get(name)
    if (found) return this.follow(found.scope, found.link)
    return target.kind === 'entity' ? { kind: 'part', of: target, name } : undefined
  }

  #moduleAt({ source }: DeclarationScope, from: string): DeclarationScope | undefined {
    if (!/^\.\.?(\/|$)/.test(from)) return undefined
    const base = path.posix.join(path.posix.dirname(source.path), from)
    const [, stem = base, flavour = ''] = base.match(/^(.*)\.([cm]?)[jt]sx?$/) ?? []
    const endings = flavour ? [`.${flavour}ts`, `.d.${flavour}ts`] : ENDINGS
    const file = endings.map((ending) => stem + ending).find((name) => this.job.kind(name) === 'file')
    return file === undefined ? undefined : this.load(file)
  }
}
