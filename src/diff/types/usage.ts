import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { ModuleExport } from './exports.js'
import { type SeeMention, visitMentions } from './mentions.js'
import { BOTH, GET, GIVE, NEITHER, type Role } from './role.js'
import { variablesFor } from './shapes/make.js'
import type { Declaration, Reference } from './shapes/shape.js'

/** What the users of a release do with each of its types, going by where its functions and values mention them. */
export class Usage {
  /** A type is known by its place, since each entry point that leads to it has a declaration of its own for it. */
  readonly #roles = new Map<string, Role>()
  readonly #whole = new Set<string>()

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

  /** Whether a type is only looked into, as a table of events is, so that nobody has to write a whole one. */
  isTable(declaration: Declaration): boolean {
    return !this.#whole.has(placeOf(declaration))
  }

  #follow(starts: readonly Reference[], startingRole: Role): void {
    const followed = new Map<Declaration, Role>()
    const queue: [Declaration, Role][] = []
    const see: SeeMention = (mentioned, where, isLookup) => {
      if (mentioned.kind !== 'reference') return
      const { declaration } = mentioned
      // Users give only those instances of a class that the class has made for them.
      const role = declaration.isClass || declaration.isValue ? GET : where
      const place = placeOf(declaration)
      const known = followed.get(declaration) ?? NEITHER
      this.#roles.set(place, role | (this.#roles.get(place) ?? NEITHER))
      if (!isLookup) this.#whole.add(place)
      if (role & ~known) queue.push([declaration, role])
      followed.set(declaration, role | known)
    }
    for (const start of starts) see(start, startingRole, false)
    for (const [declaration, role] of queue) {
      const { constraints, value } = declaration.at(variablesFor(declaration))
      for (const constraint of constraints) visitMentions(constraint, GIVE, see)
      visitMentions(value, role, see)
    }
  }
}

function placeOf({ definition, isValue }: Declaration): string {
  return `${formatLocation(definition.location)} ${isValue} ${definition.aliasOf ?? definition.name}`
}
