import type { Identifier, Node, StringLiteral } from '@babel/types'
import type { Range } from '../text/splice.js'

/** A node or a comment. Babel's types let it have no offsets, but all that the parser makes has them. */
type Placed = Pick<Node, 'start' | 'end'>

export const startOf = (node: Placed): number => node.start ?? 0
export const endOf = (node: Placed): number => node.end ?? 0
export const rangeOf = (node: Placed): Range => ({ start: startOf(node), end: endOf(node) })

/** The name in an import or an export, which may be written as a string. */
export function nameOf(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

export function isAwait(node: Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind === 'await using'
  return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)
}

/** What a node writes to, if it is an assignment of any kind. */
export function targetOf(node: Node): Node | undefined {
  if (node.type === 'UpdateExpression') return node.argument
  if (node.type === 'AssignmentExpression') return node.left
  const loops = node.type === 'ForOfStatement' || node.type === 'ForInStatement'
  return loops && node.left.type !== 'VariableDeclaration' ? node.left : undefined
}

/** The `b` of `a.b` or `a['b']`. */
export function propertyOf(node: Node | undefined): string | undefined {
  if (node?.type !== 'MemberExpression') return undefined
  if (node.property.type === 'StringLiteral') return node.property.value
  return !node.computed && node.property.type === 'Identifier' ? node.property.name : undefined
}
