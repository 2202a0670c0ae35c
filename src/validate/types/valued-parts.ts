import { memoize } from '../../js-utils/memoize.js'
import type { Member, SignatureArgument, TypeDefinition, TypesSchema } from '../../model/types.js'

/** Something that may have a type, constraints and a value. */
export type ValuedPart = TypeDefinition | Member | SignatureArgument

/** The definitions, members and arguments of a schema that have a value or constraints, each with its definition. */
export const valuedPartsOf = memoize(({ types }: TypesSchema) => {
  const found: { part: ValuedPart; owner: TypeDefinition }[] = []
  const visit = (part: ValuedPart, owner: TypeDefinition): void => {
    const {
      constraints,
      value,
      default: fallback,
      initial,
      members,
      signature,
    } = part as Partial<TypeDefinition & Omit<Member, 'kind'>>
    if ((constraints ?? value ?? fallback ?? initial) !== undefined) found.push({ part, owner })
    if (members) for (const member of members) visit(member, owner)
    if (signature) for (const arg of signature.args) visit(arg, owner)
  }
  for (const definition of types) visit(definition, definition)
  return found
})
