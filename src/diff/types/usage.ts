import { formatLocation } from '../../diagnostics/diagnostic.js'
import { accessOf } from '../../model/schema-queries.js'
import { quoted } from '../../model/type-expression/literals.js'
import type { ModuleExport } from './exports.js'
import { type SeeMention, visitMentions } from './mentions.js'
import { BOTH, GET, GIVE, NEITHER, type Role } from './role.js'
import { structure, variablesFor } from './shapes/make.js'
import type { Declaration, Field, Reference, Shape } from './shapes/shape.js'

/** What the users of a release do with each of its types, going by where its functions and values mention them. */
export class Usage {
  /** A type is known by its place, since each entry point that leads to it has a declaration of its own for it. */
  readonly #roles = new Map<string, Role>()
  readonly #whole = new Set<string>()
  /** For each type, the first function or value through which users get it, and the first through which they give it. */
  readonly #sites = new Map<string, string>()

  constructor(exported: readonly ModuleExport[]) {
    const publicOf = (pick: (each: ModuleExport) => Reference | undefined): Reference[] =>
      exported.flatMap((each) => pick(each) ?? []).filter(({ declaration }) => !declaration.docs.internal)
    this.#follow(
      publicOf(({ value }) => value),
      GET,
    )
    // Nothing says what users do with a type that no value mentions.
    this.#follow(
      publicOf(({ type }) => type).filter(({ declaration }) => !this.#roles.has(placeOf(declaration))),
      BOTH,
    )
  }

  roleOf(declaration: Declaration): Role {
    return this.#roles.get(placeOf(declaration)) || GET
  }

  /** A function or a value through which a type has a role, if any mentions it. */
  siteOf(declaration: Declaration, role: Role): string | undefined {
    return this.#sites.get(`${role} ${placeOf(declaration)}`)
  }

  /** Whether a type is only looked into, as a table of events is, so that nobody has to write a whole one. */
  isTable(declaration: Declaration): boolean {
    return !this.#whole.has(placeOf(declaration))
  }

  #follow(starts: readonly Reference[], startingRole: Role): void {
    const followed = new Map<Declaration, Role>()
    const queue: [Declaration, Role, site?: string][] = []
    const seeAt =
      (site?: string): SeeMention =>
      (mentioned, where, isLookup) => {
        if (mentioned.kind !== 'reference') return
        const { declaration } = mentioned
        // Users give only those instances of a class that the class has made for them.
        const role = declaration.isClass || declaration.isValue ? GET : where
        const place = placeOf(declaration)
        const known = followed.get(declaration) ?? NEITHER
        this.#roles.set(place, role | (this.#roles.get(place) ?? NEITHER))
        if (!isLookup) this.#whole.add(place)
        for (const key of [GET, GIVE].flatMap((each) => (role & each ? `${each} ${place}` : [])))
          if (site && !this.#sites.has(key)) this.#sites.set(key, site)
        if (role & ~known) queue.push([declaration, role, site])
        followed.set(declaration, role | known)
      }
    for (const start of starts) seeAt()(start, startingRole, false)
    for (const [declaration, role, site] of queue) {
      const { constraints, value } = declaration.at(variablesFor(declaration))
      const own = declaration.isValue || declaration.isClass ? declaration.name : site
      for (const constraint of constraints) visitMentions(constraint, GIVE, seeAt(own))
      for (const part of value.kind === 'intersection' ? value.parts : [value]) {
        const fields = part.kind === 'structure' ? part.fields : new Map<string, Field>()
        visitMentions(part.kind === 'structure' ? { ...part, fields: new Map() } : part, role, seeAt(own))
        for (const [name, field] of fields) {
          const isSite = own && (own === declaration.name || isFunction(field.type))
          const member = structure(name, { fields: new Map([[name, field]]) })
          visitMentions(member, role, seeAt(isSite ? declaration.name + accessOf(name, quoted) : own))
        }
      }
    }
  }
}

function isFunction(shape: Shape): boolean {
  return shape.kind === 'intersection'
    ? shape.parts.some(isFunction)
    : shape.kind === 'structure' && shape.calls.length > 0
}

function placeOf({ definition, isValue }: Declaration): string {
  return `${formatLocation(definition.location)} ${isValue} ${definition.aliasOf ?? definition.name}`
}
