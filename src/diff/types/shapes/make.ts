import { type Primitive, quoted } from '../../../model/type-expression/literals.js'
import type { Generic, Keyword, List, Literal, Outside, Shape, Structure, Variable } from './shape.js'

const keyword = (text: string): Keyword => ({ kind: 'keyword', text })

export const KEYWORDS = {
  any: keyword('any'),
  bigint: keyword('bigint'),
  never: keyword('never'),
  null: keyword('null'),
  number: keyword('number'),
  object: keyword('object'),
  string: keyword('string'),
  symbol: keyword('symbol'),
  undefined: keyword('undefined'),
  unknown: keyword('unknown'),
  void: keyword('void'),
}

export const BOOLEAN: Shape = { kind: 'union', text: 'boolean', parts: [literal(true), literal(false)] }

export function literal(value: Primitive): Literal {
  if (typeof value === 'boolean') return { kind: 'literal', text: `${value}` }
  return typeof value === 'string'
    ? { kind: 'literal', text: quoted(value), key: value, wider: KEYWORDS.string }
    : { kind: 'literal', text: `${value}`, key: `${value}`, wider: KEYWORDS.number }
}

export function union(parts: readonly Shape[], text = parts.map((part) => part.text).join(' | ') || 'never'): Shape {
  return parts.length > 1 ? { kind: 'union', text, parts } : (parts[0] ?? KEYWORDS.never)
}

export function withUndefined(type: Shape): Shape {
  return union([type, KEYWORDS.undefined], type.text)
}

export function arrayOf(type: Shape, text: string, readonly = false): List {
  return { kind: 'list', text, readonly, slots: [{ type, optional: false, rest: true }] }
}

export function structure(text: string, parts: Partial<Structure> = {}): Structure {
  return {
    fields: new Map(),
    calls: [],
    constructs: [],
    indexes: new Map(),
    bases: [],
    ...parts,
    kind: 'structure',
    text,
  }
}

export function outside(name: string, args: readonly Shape[] = [], text = name): Outside {
  return { kind: 'outside', text, name, args }
}

export function hasNoMembers({ fields, calls, constructs, indexes }: Structure): boolean {
  return !(fields.size + calls.length + constructs.length + indexes.size)
}

/** New variables for the type parameters of something, each with its constraint as its bound. */
export function variablesFor(generic: Generic<unknown>): Variable[] {
  const variables: Variable[] = generic.parameters.map((text, index) => ({
    kind: 'variable',
    text,
    bound: () => generic.at(variables).constraints[index],
  }))
  return variables
}

export function freeVariables(count: number): Variable[] {
  return Array.from({ length: count }, () => ({ kind: 'variable', text: 'T' }))
}
