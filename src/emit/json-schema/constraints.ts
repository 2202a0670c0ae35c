import type { Constraints } from '../../model/types.js'
import { annotated, anyOf, hasOnly, type JsonSchema, NOTHING } from './json-schema.js'
import { optionsOf, unbranded } from './shapes/options.js'
import { type Shape, sortOf } from './shapes/shape.js'

/** The keywords that bear on each sort of value. */
function keywordsOf({ integer, min, max, minLength, maxLength, pattern, format }: Constraints) {
  return {
    number: { type: integer ? 'integer' : 'number', minimum: min, maximum: max },
    string: { type: 'string', minLength, maxLength, pattern, format },
    array: { type: 'array', minItems: minLength, maxItems: maxLength },
  } as const
}

/** The schema of a shape with constraints added. Each bears on one sort of value, and lets the other sorts pass. */
export function constrained(schema: JsonSchema, shape: Shape, constraints: Constraints): JsonSchema {
  if (schema === NOTHING) return schema
  const keywords = keywordsOf(constraints)
  const sorts = new Set(optionsOf(shape).map((option) => sortOf(unbranded(option))))
  sorts.delete('undefined')
  const bearing = Object.entries(keywords).flatMap(([sort, added]) => {
    const isSet = added.type === 'integer' || !hasOnly(added, 'type')
    return isSet && (sorts.has(undefined) || sorts.has(sort as keyof typeof keywords)) ? [{ sort, added }] : []
  })
  return bearing.reduce((inner, { sort, added }) => {
    const isOnlySort = sorts.size === 1 && !sorts.has(undefined)
    return withKeywords(inner, sort as keyof typeof keywords, added, isOnlySort)
  }, schema)
}

function withKeywords(
  schema: JsonSchema,
  sort: JsonSchema['type'],
  added: JsonSchema,
  isOnlySort: boolean,
): JsonSchema {
  const isFree = Object.entries(added).every(
    ([keyword, value]) =>
      value === undefined || keyword === 'type' || schema[keyword as keyof JsonSchema] === undefined,
  )
  if (isFree && (schema.type === sort || (isOnlySort && !schema.type))) return annotated(schema, added)
  if (schema.type && schema.type !== sort && schema.type !== 'integer') return schema
  if (schema.anyOf && hasOnly(schema, 'anyOf'))
    return { ...schema, anyOf: schema.anyOf.map((option) => withKeywords(option, sort, added, false)) }
  return { allOf: [schema, isOnlySort ? added : anyOf([added, { not: { type: sort } }])] }
}
