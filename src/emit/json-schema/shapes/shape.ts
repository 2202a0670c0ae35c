import type { Location } from '../../../diagnostics/diagnostic.js'
import type { Primitive } from '../../../model/type-expression/literals.js'
import type { Constraints } from '../../../model/types.js'

/** A type with its names resolved and its operators worked out. It is what a JSON Schema is written from. */
export type Shape =
  | { readonly kind: 'any' | 'unknown' }
  | { readonly kind: 'basic'; readonly name: BasicName }
  | { readonly kind: 'literal'; readonly value: Primitive }
  | { readonly kind: 'union'; readonly members: readonly Shape[] }
  | { readonly kind: 'noted'; readonly of: Shape; readonly notes: Notes }
  | TemplateShape
  | ArrayShape
  | ObjectShape
  | IntersectionShape
  | LazyShape
  | WiderShape

export type BasicName = 'string' | 'number' | 'null' | 'undefined' | 'function' | 'object' | 'boolean' | 'symbol'

export interface TemplateShape {
  readonly kind: 'template'
  /** Texts and gaps. No two texts are next to each other. */
  readonly pieces: readonly TemplatePiece[]
}

export type TemplatePiece = string | { readonly gap: 'string' | 'number' }

/** A tuple, or an array, which is a tuple of one rest item. */
export interface ArrayShape {
  readonly kind: 'array'
  readonly items: readonly Item[]
  readonly readonly?: boolean
}

export interface Item {
  /** For a rest item, this is the shape of each value and not of the array. */
  readonly shape: Shape
  readonly optional?: boolean
  readonly rest?: boolean
}

export interface ObjectShape {
  readonly kind: 'object'
  readonly properties: ReadonlyMap<string, Property>
  readonly indexes: readonly IndexSignature[]
  /** Whether the properties are exempt from the index signatures, as the members of a type with `extends` are. */
  readonly overrides?: boolean
  /** The type's own text, if that alone decides the shape, so that two uses of it count as one type argument. */
  readonly spelling?: string
}

export interface Property {
  /** What `keyof` gives for the property: a string or a number as a literal, or `symbol`. */
  readonly key: Shape
  readonly shape: Shape
  readonly optional: boolean
  readonly description?: string
}

export interface IndexSignature {
  /** `string`, `number`, `symbol` or a template. */
  readonly key: Shape
  readonly shape: Shape
  /** Whether `keyof` gives only `key`, as for `Record<string, T>`. For `[key: string]` it gives `number` too. */
  readonly isMapped?: boolean
}

export interface IntersectionShape {
  readonly kind: 'intersection'
  readonly parts: readonly Shape[]
  /** Whether the parts are a type's bases and its members, which makes each of them an object. */
  readonly isExtension?: boolean
  /** The intersection as its author wrote it. One that is made by merging two properties has no mention. */
  readonly mention?: Mention
}

/** A shape that is worked out when first needed, which is how a type can refer to itself. */
export interface LazyShape {
  readonly kind: 'lazy'
  /** The key that it has in `definitions`. One without a key is written in place. */
  readonly key?: string
  readonly location?: Location
  /** The shape, or `undefined` if working it out needs the shape itself or nests too deep. */
  open(): Shape | undefined
}

/** A type that was not worked out. `bound` takes all of its values and perhaps more, so no operator may rely on it. */
export interface WiderShape {
  readonly kind: 'wider'
  readonly bound: Shape
  /** What to warn of. */
  readonly mention?: Mention
}

/** A type as a warning names it. */
export interface Mention {
  readonly text: string
  readonly location?: Location
}

/** What a definition or a member says beside its type. */
export interface Notes {
  readonly description?: string
  readonly default?: unknown
  readonly readOnly?: true
  readonly deprecated?: true
  readonly constraints?: Constraints
  /** What to write for a type that adds only functions to its bases, which JSON has no use for. */
  readonly writtenAs?: Shape
}

export const ANY: Shape = { kind: 'any' }
export const UNKNOWN: Shape = { kind: 'unknown' }
/** A type argument that was left out. It is `any`, but it does not swallow the other parts of an intersection. */
export const UNSTATED: Shape = { kind: 'any' }
/** Closure's `?`, which also stands for a type that the reader of code has warned that it does not know. */
export const NOT_KNOWN: Shape = { kind: 'wider', bound: UNKNOWN }
/** `{}` as it is written. Unlike an empty interface or mapped type, it drops out of an intersection of objects. */
export const BRACES: ObjectShape = { kind: 'object', properties: new Map(), indexes: [] }
export const NEVER: Shape = { kind: 'union', members: [] }

const basic = (name: BasicName): Shape => ({ kind: 'basic', name })
export const STRING = basic('string')
export const NUMBER = basic('number')
export const BOOLEAN = basic('boolean')
export const SYMBOL = basic('symbol')
export const NULL = basic('null')
export const UNDEFINED = basic('undefined')
export const FUNCTION = basic('function')
/** TypeScript's `object`: anything but a primitive. */
export const NON_PRIMITIVE = basic('object')

export function literal(value: Primitive): Shape {
  return { kind: 'literal', value }
}

export function union(members: readonly Shape[]): Shape {
  return members.length > 1 ? { kind: 'union', members } : (members[0] ?? NEVER)
}

export function intersection(parts: readonly Shape[]): Shape {
  return parts.length > 1 ? { kind: 'intersection', parts } : (parts[0] ?? UNKNOWN)
}

export function arrayOf(shape: Shape): ArrayShape {
  return { kind: 'array', items: [{ shape, rest: true }] }
}

export function objectShape(
  properties: Iterable<readonly [string, Property]>,
  indexes: readonly IndexSignature[] = [],
): ObjectShape {
  return { kind: 'object', properties: new Map(properties), indexes }
}

export function noted(of: Shape, notes: Notes): Shape {
  return Object.values(notes).some((note) => note !== undefined) ? { kind: 'noted', of, notes } : of
}

/** The shape that reading a property or an item gives. */
export function whenRead({ shape, optional }: { readonly shape: Shape; readonly optional?: boolean }): Shape {
  return optional ? union([shape, UNDEFINED]) : shape
}

/** Whether a shape is `any` or `unknown`. */
export function takesAll({ kind }: Shape): boolean {
  return kind === 'any' || kind === 'unknown'
}

/** Whether a shape is `{}`, which takes every value but `null` and `undefined`. */
export function isEmptyObject(shape: Shape): boolean {
  return shape.kind === 'object' && !shape.properties.size && !shape.indexes.length
}

/** Whether an object has only optional properties. TypeScript wants a value of such a type to have one of them. */
export function isWeak({ properties, indexes }: ObjectShape): boolean {
  return properties.size > 0 && !indexes.length && [...properties.values()].every(({ optional }) => optional)
}

/** The name that `typeof` gives the values of a shape, with `null` and `array` apart, if they all have one. */
export function sortOf(shape: Shape): BasicName | 'array' | undefined {
  if (shape.kind === 'basic') return shape.name
  if (shape.kind === 'literal') return typeof shape.value as BasicName
  return shape.kind === 'template' ? 'string' : shape.kind === 'array' ? 'array' : undefined
}

/** All the results, or `undefined` if any of them is unknown. */
export function allKnown<T>(results: readonly (T | undefined)[]): T[] | undefined {
  return results.includes(undefined) ? undefined : (results as T[])
}
