import { literalValue } from './type-expression/literals.js'
import { isNamed, type TypeNode } from './type-expression/tree.js'
import type { TypeIndex } from './type-index.js'
import type { TypeDefinition } from './types.js'

/** The kinds of data that a type takes. */
export interface Accepted {
  readonly kinds: ReadonlySet<string>
  readonly literals: readonly unknown[]
  /** Whether the type may take other data too, as when a part of it is defined elsewhere. */
  readonly isOpen: boolean
}

const PRIMITIVES = ['string', 'number', 'boolean', 'null']

export function acceptedBy(index: TypeIndex, tree: TypeNode, owner: TypeDefinition): Accepted {
  const accepted = { kinds: new Set<string>(), literals: [] as unknown[], isOpen: false }
  const followed = new Set<TypeDefinition>()
  const parts: [TypeNode, TypeDefinition][] = [[tree, owner]]
  for (const [node, within] of parts) {
    const definition = index.definitionOf(node, within)
    const kind = definition?.type ? undefined : definition ? 'object' : kindOfType(node)
    if (node.kind === 'nullable') accepted.kinds.add('null')
    if (kind) accepted.kinds.add(kind)
    else if (definition?.type) {
      if (!followed.has(definition)) parts.push([definition.type.tree, definition])
      followed.add(definition)
    } else if (node.kind === 'union') for (const type of node.types) parts.push([type, within])
    else if (node.kind === 'nullable' || node.kind === 'nonNull' || node.kind === 'group') parts.push([node.of, within])
    else if (node.kind === 'literal' && literalValue(node.value) !== undefined)
      accepted.literals.push(literalValue(node.value))
    else accepted.isOpen ||= !isNamed(node, 'undefined', 'void')
  }
  return accepted
}

/**
 * The data that a default stands for, if it is data that the type takes. A schema gives `default="5"` for both
 * the number and the string, so the type decides.
 */
export function defaultValue(text: string, { kinds, literals, isOpen }: Accepted): { value: unknown } | undefined {
  const fits = (value: unknown): boolean => kinds.has(kindOfValue(value)) || literals.includes(value)
  const value = spelledValue(text)
  if (value !== undefined && fits(value)) return { value }
  if (fits(text) && text !== 'null' && text !== 'undefined') return { value: text }
  return value !== undefined && isOpen ? { value } : undefined
}

/** The value of a JavaScript literal, or of JSON with either kind of quotes. */
export function spelledValue(text: string): unknown {
  const trimmed = text.trim()
  if (!/^(?:null$|[[{])/.test(trimmed)) return literalValue(trimmed)
  try {
    return JSON.parse(trimmed.includes('"') ? trimmed : trimmed.replaceAll("'", '"'))
  } catch {
    return undefined
  }
}

function kindOfValue(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
}

function kindOfType(node: TypeNode): string | undefined {
  if (node.kind === 'name' && PRIMITIVES.includes(node.name)) return node.name
  if (node.kind === 'array' || node.kind === 'tuple' || isNamed(node, 'Array', 'ReadonlyArray')) return 'array'
  if (node.kind === 'function' || isNamed(node, 'Function')) return 'function'
  return node.kind === 'object' || isNamed(node, 'Object', 'object', 'Record') ? 'object' : undefined
}
