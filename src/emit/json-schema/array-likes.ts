// TypeScript judges a value by its properties, so an object type may take arrays and strings: `{ length: number }` does.

import type { Write } from './arrays.js'
import { allOf, anyOf, type JsonSchema } from './json-schema.js'
import { dataOf, isRequired } from './objects.js'
import { isAssignable } from './shapes/assignable.js'
import { SCHEMA_LIMITS } from './shapes/limits.js'
import { optionsOf } from './shapes/options.js'
import { isWeak, NOT_KNOWN, NUMBER, type ObjectShape, type Shape, STRING } from './shapes/shape.js'

const POSITION = /^(?:0|[1-9]\d*)$/

/** Whether an object type asks only for what arrays have, so that it may take some. */
export function isArrayLike(object: ObjectShape): boolean {
  const { properties, indexes } = object
  // An index signature of `any` fits every object, but any other fits only an object literal or its own kind of key.
  const fitsAll = isAny(indexAt(object, STRING))
  if (indexes.some(({ key, shape }) => key !== NUMBER && !(fitsAll && isAny(shape)))) return false
  // An array is read as a tuple only for a type that has the property `0`.
  const isOwn = (name: string): boolean => name === 'length' || (properties.has('0') && POSITION.test(name))
  if ([...properties].some(([name, { optional }]) => !optional && !isOwn(name))) return false
  return !isWeak(object) || [...properties.keys()].some(isOwn)
}

/** The schemas of the arrays and the strings that an array-like object type takes. */
export function arrayLikeSchemas(object: ObjectShape, write: Write): JsonSchema[] {
  const item = indexAt(object, NUMBER)
  const length = object.properties.get('length')?.shape ?? NUMBER
  const takesAnyLength = isAssignable(NUMBER, length) !== false
  const lengths = optionsOf(length).flatMap((option) =>
    option.kind === 'literal' && Number.isInteger(option.value) && Number(option.value) >= 0
      ? Number(option.value)
      : [],
  )
  const arrays = arraysOf(object, write)
  const sized = lengths.map((count): JsonSchema => ({ type: 'array', minItems: count, maxItems: count }))
  const takesStrings =
    takesAnyLength &&
    object.indexes.every(({ key }) => key === NUMBER) &&
    (!item || isAssignable(STRING, item) !== false) &&
    [...object.properties].every(([name, { optional }]) => optional || name === 'length') &&
    (!isWeak(object) || object.properties.has('length'))
  return [
    takesAnyLength ? arrays : allOf([arrays, anyOf(sized)]),
    ...(takesStrings ? [{ type: 'string' } as const] : []),
  ]
}

function arraysOf(object: ObjectShape, write: Write): JsonSchema {
  const item = indexAt(object, NUMBER)
  const each: JsonSchema = { type: 'array', items: item && write(item) }
  const placed = dataOf(object).filter(([name]) => POSITION.test(name) && Number(name) < SCHEMA_LIMITS.combinations)
  if (!placed.length) return each
  const items = Array.from({ length: Math.max(...placed.map(([name]) => Number(name))) + 1 }, (_, position) => {
    const property = object.properties.get(`${position}`)
    return property ? write(property.shape) : {}
  })
  // A type of optional properties takes only a value that has one of them.
  const least = Number(isWeak(object) && !object.properties.has('length'))
  const minItems = Math.max(least, ...placed.map(([name, property]) => (isRequired(property) ? Number(name) + 1 : 0)))
  return allOf([{ type: 'array', items, minItems: minItems || undefined }, ...(item ? [each] : [])])
}

function indexAt({ indexes }: ObjectShape, wanted: Shape): Shape | undefined {
  return indexes.find(({ key }) => key === wanted)?.shape
}

function isAny(shape: Shape | undefined): boolean {
  return !!shape && optionsOf(shape).some((option) => option.kind === 'any' || option === NOT_KNOWN)
}
