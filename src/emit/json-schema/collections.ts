import { anyOf, type JsonSchema, listedValuesOf, objectOf } from './json-schema.js'

/** An object with keys of one type and values of another. */
export function dictionaryOf(key: JsonSchema, value: JsonSchema, { needsEveryKey = false } = {}): JsonSchema {
  const names = listedValuesOf(key)?.map(String)
  if (names) return objectOf(names.map((name) => ({ name, schema: value, optional: !needsEveryKey })))
  const propertyNames = key.type === 'number' ? ({ type: 'string', pattern: '^-?\\d+(\\.\\d+)?$' } as const) : undefined
  return objectOf([], { additionalProperties: value, propertyNames })
}

export interface TupleItem {
  /** The item's schema. For a rest item, this is the schema of one value and not of the array. */
  readonly schema: JsonSchema
  readonly optional: boolean
  readonly rest: boolean
}

/** One array for each length that a tuple may have, since strict validators want a tuple's length to be fixed. */
export function tupleOf(all: readonly TupleItem[]): JsonSchema {
  const restAt = all.findIndex(({ rest }) => rest)
  const leading = restAt < 0 ? all : all.slice(0, restAt)
  const items = leading.map(({ schema }) => schema)
  const least = leading.filter(({ optional }) => !optional).length
  if (restAt < 0) {
    return anyOf(Array.from({ length: items.length - least + 1 }, (_, extra) => exactly(items.slice(0, least + extra))))
  }
  // Draft-07 cannot count from the end, so what follows a rest item may stand anywhere in it.
  const trailing = all.slice(restAt)
  const others = anyOf(trailing.map(({ schema }) => schema))
  const minItems = least + trailing.filter(({ rest }) => !rest).length || undefined
  const isUniform = items.every((item) => JSON.stringify(item) === JSON.stringify(others))
  return isUniform
    ? { type: 'array', items: others, minItems }
    : { type: 'array', items, additionalItems: others, minItems }
}

function exactly(items: readonly JsonSchema[]): JsonSchema {
  return items.length
    ? { type: 'array', items, minItems: items.length, additionalItems: false }
    : { type: 'array', maxItems: 0 }
}
