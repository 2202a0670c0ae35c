import type { Location } from '../../diagnostics/diagnostic.js'
import { Job } from '../../job/job.js'
import { bindingName } from '../../model/identifiers.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import { pascalCase, UniqueNames } from '../../model/unique-names.js'
import type { DocComment } from '../jsdoc/comment.js'
import { Inference } from './inference/inference.js'
import { type External, Modules } from './scope/modules.js'
import { ownName } from './scope/own-name.js'
import type { DeclarationScope, Entity } from './scope/scope.js'
import { areTwins } from './scope/twins.js'

/** Where in the code the reader is, which decides what a name means. */
export interface ReadingSite {
  readonly reading: Reading
  readonly scope: DeclarationScope
  /** The type parameters in scope, and the parameters as `typeof name`. */
  readonly bound: readonly string[]
  /** Whether no page shows what is being read, so that nothing is said of it and no compiler is started for it. */
  readonly isInternal: boolean
}

/** Something that goes into the model, under one name. */
export interface Listing extends Pick<TypeDefinition, 'name' | 'parent' | 'export'> {
  readonly target: Entity | DeclarationScope
  /** The comment on the export, which may say more than that on the declaration. */
  readonly comment?: DocComment
  readonly isInternal?: boolean
}

/** What a function's code gives an option that the caller leaves out. */
export interface OptionDefault {
  readonly key: string
  /** The value as a schema's `default` gives it if it is a literal, and otherwise as code. */
  readonly text: string
  readonly literal?: { readonly value: unknown }
  readonly location: Location
}

/**
 * The state of one reading of a module. It gives a unique name to all that goes into the model, since a schema has one
 * scope and code has many.
 */
export class Reading {
  readonly modules: Modules
  /** What asks the compiler. It is absent when only names and defaults are wanted. */
  readonly inference?: Inference
  readonly imports = new Map<string, TypeImport>()
  /** The names that each file imports in JSDoc, and that its types go on using as they are. */
  readonly keptNames = new Map<DeclarationScope, ReadonlySet<string>>()
  /** The defaults that functions give to the options of named types, with the functions' names. */
  readonly optionDefaults: (OptionDefault & { type: TypeDefinition['type']; user: string })[] = []
  /** The variables whose types are now being inlined for a `typeof`, since a type may refer to itself. */
  readonly inlining = new Set<Entity>()
  /** A job whose messages go nowhere. */
  readonly silentJob: Job
  readonly #unique = new UniqueNames()
  readonly #names = new Map<Listing['target'], string>()
  readonly #holders = new Map<string, Listing['target']>()
  /** What is mentioned but not exported, and is still to be read. */
  readonly #mentioned = { publicly: new Set<Listing['target']>(), internally: new Set<Listing['target']>() }
  readonly #globals = new Set<string>()
  readonly #namespaces = new Map<string, string>()
  readonly #uniqueNamespaces = new UniqueNames()

  constructor(
    readonly job: Job,
    entries: readonly string[],
    infer: boolean,
  ) {
    this.modules = new Modules(job, !infer)
    this.inference = infer ? new Inference(job, entries, this.modules) : undefined
    this.silentJob = new Job(job.workspace)
  }

  /** The name that types know an entity by, if it has been given one. */
  knownName(target: Listing['target']): string | undefined {
    return this.#names.get(target)
  }

  /** Gives an export a name, or a similar one if that is taken. */
  claim(target: Listing['target'], wanted: string): string {
    const name = this.#unique.claim(wanted)
    if (!this.#names.has(target)) this.#names.set(target, name)
    this.#holders.set(name, target)
    return name
  }

  /** The name of what a type refers to, which goes into the model even if it is not exported. */
  mention(given: Listing['target'], isInternal: boolean): string {
    const target = (given.kind === 'entity' && !this.#names.has(given) && this.#twinOf(given)) || given
    const { publicly, internally } = this.#mentioned
    const known = this.#names.get(target)
    if (known === undefined || (!isInternal && internally.delete(target)))
      (isInternal ? internally : publicly).add(target)
    return known ?? this.claim(target, ownName(this.job, target))
  }

  #twinOf(entity: Entity): Entity | undefined {
    const other = this.#holders.get(entity.name)
    return other?.kind === 'entity' && areTwins(this.modules, entity, other) ? other : undefined
  }

  /** The next to read of what is only mentioned. What only internal exports mention comes last, and is internal too. */
  nextMentioned(): Listing | undefined {
    const { publicly, internally } = this.#mentioned
    const pending = publicly.size ? publicly : internally
    const [target] = pending
    if (!target) return undefined
    pending.delete(target)
    return { target, name: this.#names.get(target) ?? '', export: 'none', isInternal: pending === internally }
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
    const namespace = this.#namespaces.get(key) ?? this.#claimNamespace(bindingName(stem))
    const fullName = `${namespace}.${name}`
    this.#namespaces.set(key, namespace)
    if (!this.imports.has(fullName))
      this.imports.set(fullName, { name, from, namespace, fullName, description: '', location })
    return fullName
  }

  /** A namespace for imports. It is none of the module's own, whose members would hide the imports of their names. */
  #claimNamespace(wanted: string): string {
    const own = this.#holders.get(wanted)
    const isTaken = own && (own.kind === 'scope' || own.namespace)
    return this.#uniqueNamespaces.claim(isTaken ? `external${pascalCase(wanted)}` : wanted)
  }
}

/** The job that takes the warnings about what is read at a site. */
export function jobAt({ reading, isInternal }: ReadingSite): Job {
  return isInternal || !reading.inference ? reading.silentJob : reading.job
}

export function withBound(site: ReadingSite, names: readonly string[]): ReadingSite {
  return { ...site, bound: [...site.bound, ...names] }
}
