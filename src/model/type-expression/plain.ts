import { NO_TYPES, type TypeNode } from './tree.js'

/** A name that begins with a capital or `_`, and so cannot be a keyword that would need the full parser. */
const NAME = /[A-Z_][\w$]*(?:\.[A-Z][\w$]*)?/.source
const PLAIN = new RegExp(`^(!?)(${NAME})(?:<(!?${NAME})>)?$`)

/** The tree of a type such as `Name` or `!Array<!Name>`. Most types are that plain, and need no tokens. */
export function plainType(text: string): TypeNode | undefined {
  const match = PLAIN.exec(text)
  if (!match) return undefined
  const { 1: mark, 2: name = '', 3: inner } = match
  const argument = inner && plainType(inner)
  const node: TypeNode = {
    kind: 'name',
    name,
    args: argument ? [argument] : NO_TYPES,
    text: mark ? text.slice(1) : text,
  }
  return mark ? { kind: 'nonNull', of: node, text } : node
}
