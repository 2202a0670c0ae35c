import { isOnInstance, keyOf } from '../../model/schema-queries.js'
import { printType } from '../../model/type-expression/print.js'
import type { TypeNode } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { Member, TypeDefinition } from '../../model/types.js'

/**
 * The types that a class is sure to implement: plain ones of the schemas, all of whose members it repeats. Compilers
 * check an `implements`, so any other could fail the file.
 */
export function surelyImplemented(index: TypeIndex, definition: TypeDefinition): TypeNode[] {
  if (!definition.implements) return []
  const spelled = (member: Member): string => `${keyOf(member)} ${member.optional} ${printType(member.type.tree)}`
  const own = new Set(definition.members.filter(isOnInstance).map(spelled))
  const isSure = (tree: TypeNode): boolean => {
    const target = index.definitionOf(tree, definition)
    if (target?.kind !== 'record' && target?.kind !== 'interface') return false
    const isPlain = target !== definition && !target.type && !target.extends.length && !target.typeParameters.length
    return isPlain && target.members.filter(isOnInstance).every((member) => own.has(spelled(member)))
  }
  return definition.implements.map(({ tree }) => tree).filter(isSure)
}
