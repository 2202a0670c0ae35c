// What a reference shows of a module, and in what order.
import { groupBy } from '../../js-utils/group-by.js'
import { allReexports, definesType, keyOf } from '../../model/schema-queries.js'
import { isImpliedConstructor } from '../../model/signature.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import type { TypeNode } from '../../model/type-expression/tree.js'
import { isDefinition, type TypeIndex } from '../../model/type-index.js'
import type { Member, Reexport, Signature, TypeDefinition, TypesSchema } from '../../model/types.js'

/** All that a module exports under one name, such as a function's overloads, or a constant and its type. */
export interface Entry {
  readonly name: string
  readonly group?: string
  readonly definitions: readonly TypeDefinition[]
  readonly reexport?: Reexport
}

/** The overloads of one method. */
export type Overloads = readonly [Member, ...Member[]]

/** The entries of a module: its default export, its other values, errors last, its types, and last the types that it does not export. */
export function entriesOf(schemas: readonly TypesSchema[], index: TypeIndex): Entry[] {
  const own = [...groupBy(shownDefinitions(index), ({ fullName }) => fullName).values()].map((definitions) => ({
    name: definitions[0].name,
    group: definitions.find(({ group }) => group)?.group ?? groupOfParent(index, definitions[0]),
    definitions,
  }))
  const passedOn = allReexports(schemas).flatMap((reexport) =>
    reexport.name && !reexport.internal
      ? { name: reexport.name, group: reexport.group, definitions: [], reexport }
      : [],
  )
  return [...own, ...passedOn].sort((a, b) => rankOf(a) - rankOf(b))
}

/** Whether an entry has nothing at run time. */
export function isTypeOnly({ definitions, reexport }: Entry): boolean {
  return reexport?.typeOnly ?? definitions.every((each) => definesType(each) && !/^(constructor|enum)$/.test(each.kind))
}

/** Whether an entry is shown only because an export mentions it. */
export function isUnexported({ definitions, reexport }: Entry): boolean {
  return !reexport && definitions.every((each) => each.export === 'none')
}

export function isHidden(index: TypeIndex, definition: TypeDefinition): boolean {
  return !!definition.internal || parentsOf(index, definition).some(({ internal }) => internal)
}

export function publicMembers({ members }: TypeDefinition): Member[] {
  return members.filter(({ internal }) => !internal)
}

/** The methods that get headings: all those of a class, and of any other type those with more to say than a cell holds. */
export function methodsOf(definition: TypeDefinition): Overloads[] {
  const functions = publicMembers(definition).filter(({ kind, aliasOf }) => kind === 'fn' && !aliasOf)
  const methods = [...groupBy(functions, (member) => `${member.static} ${keyOf(member)}`).values()]
  if (definition.kind === 'constructor' || definition.kind === 'interface') return methods
  return methods.filter((overloads) => overloads.some(({ signature }) => signature && isDescribed(signature)))
}

export function constructorsOf(definition: TypeDefinition): Member[] {
  return publicMembers(definition).filter(
    (each) => each.kind === 'constructor' && !isImpliedConstructor(each, definition),
  )
}

/** The members that have no heading of their own, less the constructors. */
export function propertiesOf(definition: TypeDefinition): Member[] {
  const headed = new Set(methodsOf(definition).map(([first]) => `${first.static} ${first.name}`))
  const isHeaded = (member: Member): boolean => headed.has(`${member.static} ${member.aliasOf ?? member.name}`)
  return publicMembers(definition).filter(
    (member) => member.kind === 'prop' || (member.kind === 'fn' && !isHeaded(member)),
  )
}

/** The types in a definition's own declaration and in those of some of its members. */
export function typesIn(definition: TypeDefinition, members: readonly Member[]): TypeNode[] {
  const { type, typeParameters, signature } = definition
  const thrown = [signature, ...members.map((member) => member.signature)].flatMap((each) => each?.throws ?? [])
  const references = [
    type,
    ...definition.extends,
    ...(definition.implements ?? []),
    ...[...members, ...thrown].map((each) => each.type),
  ]
  return [
    ...typeParameters.flatMap((parameter) => [parameter.constraint ?? [], parameter.default ?? []].flat()),
    ...references.flatMap((reference) => reference?.tree ?? []),
  ]
}

function isDescribed({ args, returnsDescription, throws }: Signature): boolean {
  return !!returnsDescription || !!throws?.length || args.some(({ description }) => description)
}

/** The definitions that are not internal, less the unexported ones that only internal ones mention. */
function shownDefinitions(index: TypeIndex): TypeDefinition[] {
  const candidates = index.types.filter((definition) => !isHidden(index, definition))
  const reached = new Set(candidates.filter((definition) => definition.export !== 'none'))
  if (reached.size === candidates.length) return candidates
  for (const definition of reached) {
    for (const tree of typesIn(definition, publicMembers(definition))) {
      mapFreeNames(tree, ({ name }) => {
        const found = index.resolve(name, definition) ?? index.enumValue(name, definition)?.of
        if (isDefinition(found) && !isHidden(index, found)) reached.add(found)
        return undefined
      })
    }
  }
  const names = new Set([...reached].map(({ fullName }) => fullName))
  return candidates.filter(({ fullName }) => names.has(fullName))
}

function parentsOf(index: TypeIndex, { name, parent }: TypeDefinition): TypeDefinition[] {
  return parent ? index.types.filter((each) => each.kind === 'namespace' && name.startsWith(`${each.name}.`)) : []
}

function groupOfParent(index: TypeIndex, definition: TypeDefinition): string | undefined {
  return parentsOf(index, definition).findLast(({ group }) => group)?.group
}

function isErrorClass({ kind, name }: TypeDefinition): boolean {
  return kind === 'constructor' && name.endsWith('Error')
}

function rankOf(entry: Entry): number {
  const { definitions, reexport } = entry
  if (reexport) return isTypeOnly(entry) ? 3 : 2
  if (isUnexported(entry)) return 4
  if (definitions.some((each) => each.export && each.export !== 'none')) return 0
  // What a namespace holds stays beside it.
  if (definitions[0]?.parent) return 1
  return isTypeOnly(entry) ? 3 : definitions.some(isErrorClass) ? 2 : 1
}
