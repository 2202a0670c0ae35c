import { groupBy } from '../../js-utils/group-by.js'
import { isArrayLike } from './array-likes.js'
import type { Write } from './arrays.js'
import { allOf, anyOf, type JsonSchema, NOTHING } from './json-schema.js'
import { dataOf } from './objects.js'
import { SCHEMA_LIMITS } from './shapes/limits.js'
import { alternativesOf, met, unbranded } from './shapes/options.js'
import {
  BRACES,
  type IntersectionShape,
  intersection,
  isEmptyObject,
  isWeak,
  type Mention,
  type ObjectShape,
  type Shape,
  takesAll,
  type WiderShape,
} from './shapes/shape.js'

/** The usual names of a property that exists only to tell one type from another. */
const MARKER = /^[_$ ~]|brand|tag|opaque|nominal|^(?:kind|type)$/i
/** How far `isSeparable` looks into properties, which may hold their own type. */
const SEPARABLE_DEPTH = 3

export function intersectionSchema(shape: IntersectionShape, write: Write): JsonSchema {
  const alternatives = alternativesOf(shape)
  const [first = []] = alternatives
  const isUnopened =
    first[0] === shape || (shape.isExtension && first.some(({ kind }) => /wider|lazy|intersection/.test(kind)))
  const isOneObject = alternatives.length === 1 && canMerge(first)
  // `allOf` keeps the names of the parts, and does not multiply their unions out.
  if (isUnopened || (!isOneObject && alternatives.every((parts) => isSeparable(parts))))
    return allOf(shape.parts.map(write))
  const mention = shape.mention ?? { text: 'an intersection' }
  return anyOf(alternatives.map((parts) => alternativeSchema(parts, mention, write)))
}

function alternativeSchema(parts: readonly Shape[], mention: Mention, write: Write): JsonSchema {
  if (!canMerge(parts) && isSeparable(parts)) return allOf(parts.map(write))
  const whole = met(parts)
  if (!whole) return NOTHING
  const isBesideEmpty = parts.some((part) => part !== BRACES && isEmptyObject(part))
  if (whole.kind !== 'intersection') return isBesideEmpty ? loosely(whole, write) : write(whole)
  const bounded = whole.parts.find((part): part is WiderShape => part.kind === 'wider' && !takesAll(part.bound))
  if (bounded)
    return write({ ...bounded, bound: intersection(whole.parts.map((part) => (part === bounded ? part.bound : part))) })
  const base = unbranded(whole)
  // No value has a brand, so a branded type stands for what is under it. An object that is no brand gets a warning.
  if (base !== whole) return write(whole.parts.every(isOnlyMarked) ? base : { kind: 'wider', bound: base, mention })
  return allOf(whole.parts.map((part) => loosely(part, write)))
}

/**
 * The schema of a part of an intersection in which another part may take strings or arrays. Optional properties then
 * ask nothing of those, though alone they would refuse them.
 */
function loosely(part: Shape, write: Write): JsonSchema {
  if (part.kind !== 'object' || !isWeak(part)) return write(part)
  const others: JsonSchema[] = [{ type: 'number' }, { type: 'boolean' }]
  if (!part.properties.has('length'))
    others.push({ type: 'string' }, { type: 'array', maxItems: part.properties.has('0') ? 0 : undefined })
  return anyOf([write(part), ...others])
}

function isOnlyMarked(part: Shape): boolean {
  if (part.kind !== 'object') return true
  return dataOf(part).every(([name, { optional }]) => optional || MARKER.test(name))
}

/**
 * Whether a value has some shapes together exactly if it passes the schema of each. That holds for objects, unless a
 * property is a string or an array in one of them and an object in another, as when it is branded.
 */
function isSeparable(parts: readonly Shape[], depth = 0): boolean {
  if (!parts.every((part): part is ObjectShape => part.kind === 'object' && !isArrayLike(part))) return false
  const byName = depth < SEPARABLE_DEPTH ? groupBy(parts.flatMap(dataOf), ([name]) => name).values() : []
  return [...byName].every((same) => {
    const inner = same.length > 1 ? alternativesOf(intersection(same.map(([, { shape }]) => shape))) : []
    const isObjectless = (each: readonly Shape[]): boolean => each.every(({ kind }) => kind !== 'object')
    return inner.every((each) => each.length < 2 || isObjectless(each) || !met(each) || isSeparable(each, depth + 1))
  })
}

/** Whether some objects are as plain to read when written as one: no two have a property of one name. */
function canMerge(parts: readonly Shape[]): boolean {
  const names = parts.flatMap((part) => (part.kind === 'object' ? dataOf(part).map(([name]) => name) : []))
  return new Set(names).size === names.length && names.length <= SCHEMA_LIMITS.mergedProperties
}
