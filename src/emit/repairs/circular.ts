import { LIMITS } from '../../diagnostics/limits.js'
import { childrenOf } from '../../model/type-expression/children.js'
import type { TypeNode } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'

/** The nodes whose children TypeScript resolves at once. It defers those of an object, a list or a function. */
const IMMEDIATE = /^(union|intersection|group|nonNull|nullable|optional|indexed|operator)$/

/** Whether a definition stands for itself, as `A` does in `A|string`, which TypeScript refuses (TS2456). */
export function isCircular(index: TypeIndex, definition: TypeDefinition): boolean {
  if (!definition.type || definition.signature) return false
  const reached = new Set([definition])
  const leadsBack = (node: TypeNode, owner: TypeDefinition): boolean => {
    if (IMMEDIATE.test(node.kind)) return childrenOf(node).some((child) => leadsBack(child, owner))
    if (node.kind !== 'name' || owner.typeParameters.some(({ name }) => name === node.name)) return false
    if (node.name === 'this') return owner === definition
    const found = index.definitionOf(node, owner)
    if (found && reached.size < LIMITS.nesting) reached.add(found)
    return found === definition
  }
  for (const owner of reached) if (owner.type && !owner.signature && leadsBack(owner.type.tree, owner)) return true
  return false
}
