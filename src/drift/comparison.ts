import type { Location } from '../diagnostics/diagnostic.js'
import { memoize } from '../js-utils/memoize.js'
import { passedArguments } from '../model/signature.js'
import { freeNames } from '../model/type-expression/traverse.js'
import { named } from '../model/type-expression/tree.js'
import type { TypeIndex } from '../model/type-index.js'
import type { Member, Reexport, SignatureArgument, TypeDefinition, TypeReference } from '../model/types.js'
import type { CodeValue } from './code/value.js'
import type { Findings } from './findings.js'

/** A description of a module, and the module that it is held against. */
export interface Comparison {
  /** What is said to be in the module. */
  readonly definitions: readonly TypeDefinition[]
  readonly reexports: readonly Reexport[]
  /** Those definitions, and all others of the project that their types may name. */
  readonly index: TypeIndex
  /** Whether the description is a declaration file, which leaves no doubt of what is exported and how. */
  readonly isDeclarations: boolean
  /** What messages call the description. */
  readonly noun: 'schema' | 'declarations'
  /** The place that stands for the whole description. */
  readonly location: Location
  readonly module: CodeValue
  readonly findings: Findings
}

/** A definition or a member, with its value in the code. */
export interface Pair {
  /** What messages call it. */
  readonly name: string
  readonly item: TypeDefinition | Member
  readonly owner: TypeDefinition
  readonly code: CodeValue
  /** The keys that lead to the value from the module. */
  readonly path: readonly string[]
  /** Whether other pairs have other signatures of the same function. */
  readonly isOverload?: boolean
}

/** The arguments that a call passes to a pair's function, which leaves out `this`. */
export function argumentsOf({ item }: Pair): SignatureArgument[] {
  return item.signature ? passedArguments(item.signature) : []
}

/** The definitions that a type names. */
export function definitionsNamedIn(index: TypeIndex, { tree }: TypeReference, owner: TypeDefinition): TypeDefinition[] {
  return freeNames(tree).flatMap((name) => index.definitionOf(named(name), owner) ?? [])
}

/** The definitions that the types of other definitions name. */
export const mentionedBy = memoize(({ index }: Comparison): ReadonlySet<TypeDefinition> => {
  const mentioned = index.types.flatMap((owner) =>
    [owner.type, ...owner.extends, ...owner.members.map(({ type }) => type)]
      .flatMap((type) => (type ? definitionsNamedIn(index, type, owner) : []))
      .filter((each) => each !== owner),
  )
  return new Set(mentioned)
})
