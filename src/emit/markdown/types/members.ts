// What both kinds of table need to know about a type's members.
import { type FunctionType, named, type TypeNode, unwrapNullable } from '../../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../../model/types.js'

/** A member as the template of a table gets it. */
export interface MemberRow {
  readonly name: string
  /** The name with its marks: bold if it is required, and in a narrow table its aliases. */
  readonly label: string
  readonly required: boolean
  readonly type: string
  /** The description, already escaped for its cell. */
  readonly description: string
  /** The default or initial value. It is empty if the row has no cell for one. */
  readonly value: string
}

/** Whether a type is a class or an interface. Its members are provided, so tables do not mark them as required. */
export function isClassOrInterface({ kind }: TypeDefinition): boolean {
  return kind === 'constructor' || kind === 'interface'
}

/** The title of the column of values, if any member has one. */
export function valuesTitle(type: TypeDefinition): string | undefined {
  if (type.members.every((member) => startingValue(member) === undefined)) return undefined
  return isClassOrInterface(type) ? 'Initial' : 'Default'
}

export function startingValue(member: Member): string | undefined {
  const value = member.default ?? member.initial
  return value?.trim() === '' ? `"${value}"` : value
}

/** The type to show for a member. */
export function memberType(member: Member, owner: TypeDefinition): TypeNode {
  return callOf(member, owner) ?? (member.closure ?? member.type).tree
}

/** For a member that is shown as a call, its type as an arrow function. */
export function callOf(member: Member, owner: TypeDefinition): FunctionType | undefined {
  const node = unwrapNullable((member.closure ?? member.type).tree)
  if (node.kind !== 'function' || member.noParams || (node.style === 'arrow' && node.text)) return undefined
  const isConstructor = member.kind === 'constructor'
  return {
    kind: 'function',
    style: 'arrow',
    isNew: node.isNew || isConstructor,
    typeParameters: node.typeParameters,
    params: node.params.map((param, index) => ({ ...param, name: param.name ?? member.signature?.args[index]?.name })),
    returns: isConstructor ? named(owner.fullName) : node.returns,
  }
}
