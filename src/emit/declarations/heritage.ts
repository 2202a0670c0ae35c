import { LIMITS } from '../../diagnostics/limits.js'
import { memoize } from '../../js-utils/memoize.js'
import { aliasedType, definesType } from '../../model/schema-queries.js'
import { quoted } from '../../model/type-expression/literals.js'
import { printType } from '../../model/type-expression/print.js'
import { named, type TypeNode } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'
import { isClass } from './classes.js'

/** What a type is built on. */
export interface Heritage {
  /** The type's `type` attribute and its bases. A base is wrapped in `Omit` for the members that the type redefines. */
  readonly parts: readonly TypeNode[]
  /**
   * Whether `extends` is sure to compile. TypeScript refuses it unless every base is an object type and every
   * member fits the one that it overrides, which cannot be known of a type from elsewhere. `&` always compiles.
   */
  readonly canExtend: boolean
}

export function heritageOf(index: TypeIndex, definition: TypeDefinition): Heritage {
  const type = aliasedType(definition)
  const bases = index.basesOf(definition).map((tree) => {
    const base = index.definitionOf(tree, definition)
    return { tree, base, ancestry: base && ancestryOf(index, base) }
  })
  const parts = bases.map(({ tree, ancestry = [] }) => without(tree, retyped(definition, ancestry)))
  const canExtend =
    !type &&
    bases.every(({ ancestry }) => ancestry) &&
    (!isClass(definition) || bases.every(({ base }, position) => !position && base && isClass(base))) &&
    (!isClass(definition) || !inheritsAbstract(definition, bases[0]?.ancestry ?? [])) &&
    (!bases.length || agree([definition, ...bases.flatMap(({ ancestry = [] }) => ancestry)]))
  return { parts: type ? [type, ...parts] : parts, canExtend }
}

/** A type and all its ancestors, or `undefined` if any is an alias, a value or from outside the schemas. */
function ancestryOf(index: TypeIndex, start: TypeDefinition): TypeDefinition[] | undefined {
  const ancestors = new Set([start])
  for (const ancestor of ancestors) {
    if (!definesType(ancestor) || aliasedType(ancestor) || ancestors.size > LIMITS.nesting) return undefined
    for (const tree of index.basesOf(ancestor)) {
      const base = index.definitionOf(tree, ancestor)
      if (!base) return undefined
      ancestors.add(base)
    }
  }
  return [...ancestors]
}

/** A fingerprint of each member's type, by the member's name, for telling whether an override changes the type. */
const shapesOf = memoize((definition: TypeDefinition): Map<string, string> => {
  const made = new Map<string, string>()
  // A generic type's name is part of the fingerprint, because its `T` is not the `T` of another type.
  const scope = definition.typeParameters.length ? definition.fullName : ''
  for (const member of definition.members.filter(({ kind }) => kind !== 'constructor')) {
    const key = member.static ? `static ${member.name}` : member.name
    made.set(
      key,
      `${made.get(key) ?? scope} ${member.kind} ${!!member.accessor} ${member.optional} ${printType(member.type.tree)}`,
    )
  }
  return made
})

/** Whether a class that is not abstract leaves out a member that an ancestor leaves to it. */
function inheritsAbstract(definition: TypeDefinition, ancestry: readonly TypeDefinition[]): boolean {
  if (definition.abstract) return false
  const members = [definition, ...ancestry].flatMap((each) => each.members)
  return members.some(({ name, abstract }) => abstract && members.find((each) => each.name === name)?.abstract)
}

function agree(definitions: readonly TypeDefinition[]): boolean {
  const seen = new Map<string, string>()
  for (const definition of definitions) {
    for (const [key, shape] of shapesOf(definition)) {
      if ((seen.get(key) ?? shape) !== shape) return false
      seen.set(key, shape)
    }
  }
  return true
}

/** The names of the members that a type inherits and gives another type. */
function retyped(definition: TypeDefinition, ancestry: readonly TypeDefinition[]): string[] {
  const differs = ([key, shape]: [string, string]): boolean =>
    ancestry.some((ancestor) => (shapesOf(ancestor).get(key) ?? shape) !== shape)
  return [...shapesOf(definition)].filter(differs).flatMap(([key]) => (/^(static |\[)/.test(key) ? [] : key))
}

function without(base: TypeNode, keys: readonly string[]): TypeNode {
  const types = keys.map((key): TypeNode => ({ kind: 'literal', value: quoted(key) }))
  return keys.length ? named('Omit', [base, { kind: 'union', types }]) : base
}
