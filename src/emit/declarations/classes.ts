import { isImpliedConstructor } from '../../model/signature.js'
import type { Member, TypeDefinition } from '../../model/types.js'

/** Whether a type is also a value: one that can be constructed, or that has statics. */
export function isClass(definition: TypeDefinition): boolean {
  return (
    definition.kind === 'constructor' ||
    !!definition.abstract ||
    definition.members.some((member) => isOnClass(member, definition))
  )
}

/** Whether a member belongs to the class itself. The constructor that every `<interface>` is given does not count. */
export function isOnClass(member: Member, owner: TypeDefinition): boolean {
  return member.static || (member.kind === 'constructor' && !isImpliedConstructor(member, owner))
}
