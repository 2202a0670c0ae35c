import { makeProperty } from '../model/build.js'
import { isOnInstance, keyOf } from '../model/schema-queries.js'
import { childrenOf } from '../model/type-expression/children.js'
import { ALL, isNamed, type TypeNode } from '../model/type-expression/tree.js'
import type { TypeIndex } from '../model/type-index.js'
import type { Member, TypeDefinition, TypeReference } from '../model/types.js'

/** A member with the definition whose names its type uses. */
export interface OwnedMember {
  readonly member: Member
  readonly owner: TypeDefinition
}

/** The object that a type describes. */
export interface ObjectShape {
  /** The members by key, those of its bases included. */
  readonly members: ReadonlyMap<string, OwnedMember>
  /** Whether every value of the type is an object with these members, and with no others that the type speaks of. */
  readonly isExact: boolean
}

const WRAPPERS = /^(?:group|nullable|nonNull|optional|intersection)$/

export function shapeOf(
  index: TypeIndex,
  { tree, location }: TypeReference,
  owner: TypeDefinition,
  given?: readonly Member[],
): ObjectShape {
  const members = new Map<string, OwnedMember>()
  const add = (member: Member, holder: TypeDefinition): void => {
    if (isOnInstance(member) && !members.has(keyOf(member))) members.set(keyOf(member), { member, owner: holder })
  }
  for (const member of given ?? []) add(member, owner)
  let isExact = true
  const parts = new Map<TypeNode | TypeDefinition, TypeDefinition>([[tree, owner]])
  for (const [part, within] of parts) {
    const follow = (nodes: readonly TypeNode[], holder = within): void => {
      for (const node of nodes) parts.set(node, holder)
    }
    if ('members' in part) {
      for (const member of part.members) add(member, part)
      const aliased = part.type && !(isNamed(part.type.tree, 'Object') && part.members.length) ? [part.type.tree] : []
      follow([...aliased, ...index.basesOf(part)], part)
      isExact &&= !!(aliased.length || part.members.length || part.extends.length)
    } else if (part.kind === 'union') {
      const options = part.types.filter((type) => !isNamed(type, 'undefined', 'null'))
      isExact &&= options.length === 1
      follow(options)
    } else if (part.kind === 'object') {
      for (const { name, type = ALL, optional, form } of part.fields) {
        if (form === 'index' || form === 'mapped') isExact = false
        else if (form !== 'call')
          add(makeProperty({ name, type: { tree: type, location }, optional: !!optional, location }), within)
      }
    } else if (WRAPPERS.test(part.kind) || isNamed(part, 'Readonly')) follow(childrenOf(part))
    else {
      const definition = index.definitionOf(part, within)
      if (definition) parts.set(definition, definition)
      else isExact = false
      // These have the defaults of the type that they are made from, and not all of its members.
      if (isNamed(part, 'Partial', 'Required', 'Pick', 'Omit')) follow(childrenOf(part).slice(0, 1))
    }
  }
  return { members, isExact: isExact && members.size > 0 }
}
