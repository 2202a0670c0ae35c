// The form in which a schema's elements are described once, for its reader, its manual and an editor.

/** What an attribute's value is, which tells an editor what to offer and where a value leads. */
export type ValueKind =
  | 'flag'
  | 'text'
  | 'markdown'
  | 'flag or markdown'
  | 'number'
  | 'choice'
  | 'name'
  | 'names'
  | 'type'
  | 'types'
  | 'type parameters'
  | 'path'
  | 'paths'

export interface AttributeSpec {
  readonly name: string
  /** The kind of value. A plural is a comma list. */
  readonly value: ValueKind
  /** One sentence of Markdown. */
  readonly help: string
  /** The values that a `choice` may have. */
  readonly choices?: readonly string[]
  readonly required?: boolean
}

export interface ElementSpec {
  readonly name: string
  /** One sentence of Markdown. */
  readonly help: string
  readonly attributes: readonly AttributeSpec[]
  /** The names of the elements that it may hold. */
  readonly children: readonly string[]
  /** Whether its text is a description. */
  readonly prose?: boolean
}

/** The elements of one kind of schema by their names, the root first. */
export type Dialect = ReadonlyMap<string, ElementSpec>

export function attribute(name: string, value: ValueKind, help: string): AttributeSpec {
  return { name, value, help }
}
