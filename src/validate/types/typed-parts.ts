import type { Member, SignatureArgument, TypeDefinition } from '../../model/types.js'

/** Something that may have a type, constraints and a value. */
export type TypedPart = TypeDefinition | Member | SignatureArgument

/** A definition with its members, the arguments of all its functions, and the properties of those. */
export function typedPartsOf(definition: TypeDefinition): TypedPart[] {
  const parts: TypedPart[] = [definition]
  for (const part of parts) {
    if ('members' in part) for (const member of part.members ?? []) parts.push(member)
    if ('signature' in part) for (const arg of part.signature?.args ?? []) parts.push(arg)
  }
  return parts
}
