import { asArrow, withObjectKey, withTypeArguments, withTypedFields } from './lowering.js'
import { mapChildren } from './traverse.js'
import { ALL, type TypeNode } from './tree.js'

/**
 * A type as TypeScript 5 and 7 both read it in a JSDoc comment: `!`, `?` and `*` stay, `function(…)` and a lone `?` go.
 * A bare `Promise` is valid there unless checking is strict, so it is completed only in functions, which are respelled anyway.
 */
export function toJsdoc(node: TypeNode, inFunction = false): TypeNode {
  if (node.kind === 'unknown') return ALL
  const lowered = mapChildren(node, (child) => toJsdoc(child, inFunction || node.kind === 'function'))
  switch (lowered.kind) {
    case 'function':
      return asArrow(lowered, ALL)
    case 'nonNull':
      return lowered.of.kind === 'function' ? lowered.of : lowered
    case 'nullable':
      return lowered.of.kind === 'function' ? { kind: 'nullable', of: { kind: 'group', of: lowered.of } } : lowered
    case 'array':
      // `!T[]` means the same as `(!T)[]`, and reads better.
      if (lowered.text || lowered.of.kind !== 'nonNull') return lowered
      return { kind: 'nonNull', of: { kind: 'array', of: lowered.of.of } }
    case 'object':
      return withTypedFields(lowered, ALL)
    case 'name':
      return withObjectKey(inFunction ? withTypeArguments(lowered, ALL) : lowered)
    default:
      return lowered
  }
}
