import { literalValue } from '../../model/type-expression/literals.js'
import { elementOf, type Field, isNamed, type TypeNode, unwrap } from '../../model/type-expression/tree.js'
import { dictionaryOf, tupleOf } from './collections.js'
import { ANYTHING, anyOf, type JsonSchema, jsonPropertiesOf, NOTHING, objectOf } from './json-schema.js'
import { STANDARD_TYPES } from './standard-types.js'

/** The look-ups that converting a type expression needs from the definition that holds it. */
export interface Context {
  /** The schema of a type parameter or of a type in the schemas. */
  named(name: string, args: readonly JsonSchema[]): JsonSchema | undefined
  /** Follows a `$ref` to its schema, and returns any other schema as it is. */
  opened(schema: JsonSchema): JsonSchema
  /** The schema of a type that cannot be described. */
  unknown(node: TypeNode): JsonSchema
}

/**
 * The most properties to merge into one object. Each type in a chain of `extends` repeats its bases' properties, so
 * past this count it refers to them with `allOf` instead.
 */
const MOST_MERGED = 500

export function jsonSchemaOf(node: TypeNode, context: Context): JsonSchema {
  const of = (inner: TypeNode | undefined): JsonSchema => (inner ? jsonSchemaOf(inner, context) : ANYTHING)
  switch (node.kind) {
    case 'all':
    case 'unknown':
      return ANYTHING
    case 'function':
      return NOTHING
    case 'group':
    case 'nonNull':
    case 'optional':
      return of(node.of)
    case 'nullable':
      return nullable([of(node.of), { type: 'null' }])
    case 'union':
      return nullable(node.types.map(of))
    case 'intersection':
      return combined(node.types.map(of), context)
    case 'literal': {
      const value = literalValue(node.value)
      return value === undefined ? { type: node.value.startsWith('`') ? 'string' : 'integer' } : { const: value }
    }
    case 'array':
    case 'rest':
      return { type: 'array', items: of(node.of) }
    case 'tuple':
      return tupleOf(node.items.map((item) => ({ ...item, schema: of(item.rest ? elementOf(item.type) : item.type) })))
    case 'object':
      return objectLiteral(node.fields, context)
    case 'name': {
      const args = node.args.map(of)
      return (
        context.named(node.name, args) ?? STANDARD_TYPES.get(node.name)?.(args, context.opened) ?? context.unknown(node)
      )
    }
    case 'operator':
      return node.operator === 'readonly'
        ? of(node.of)
        : node.operator === 'keyof'
          ? keysOf(of(node.of), context)
          : context.unknown(node)
    case 'indexed':
      return propertyOf(context.opened(of(node.of)), of(node.index).const) ?? context.unknown(node)
    default:
      return context.unknown(node)
  }
}

/** Whether a property of this type may be left out, since JSON has no `undefined`. */
export function takesUndefined(type: TypeNode): boolean {
  const node = unwrap(type)
  return node.kind === 'union' ? node.types.some(takesUndefined) : isNamed(node, 'undefined', 'void')
}

/** Intersects schemas. With `overrides`, a later part's property replaces an earlier one's, as in `extends`. */
export function combined(all: readonly JsonSchema[], context: Context, { overrides = false } = {}): JsonSchema {
  const parts = all.filter((part) => part !== ANYTHING)
  if (parts.includes(NOTHING)) return NOTHING
  if (parts.length < 2) return parts[0] ?? ANYTHING
  const objects = parts.map(context.opened)
  const properties = objects.flatMap(jsonPropertiesOf)
  const isDisjoint = new Set(properties.map(({ name }) => name)).size === properties.length
  const canMerge = objects.every(({ type }) => type === 'object') && properties.length <= MOST_MERGED
  if (!canMerge || !(overrides || isDisjoint)) return { allOf: parts }
  return objectOf(
    properties,
    objects.findLast((object) => object.additionalProperties),
  )
}

/** The union of some options. A function or `null` counts as a function, so that its property is left out. */
function nullable(options: readonly JsonSchema[]): JsonSchema {
  const merged = anyOf(options)
  return merged.type === 'null' && options.includes(NOTHING) ? NOTHING : merged
}

function objectLiteral(fields: readonly Field[], context: Context): JsonSchema {
  if (fields.some(({ form }) => form === 'call')) return NOTHING
  const of = (node: TypeNode | undefined): JsonSchema => (node ? jsonSchemaOf(node, context) : ANYTHING)
  const properties = fields
    .filter(({ form, name }) => form === 'property' && !name.startsWith('['))
    .map(({ name, type, optional }) => ({
      name: String(literalValue(name) ?? name),
      schema: of(type),
      optional: !!optional || (!!type && takesUndefined(type)),
    }))
  const keyed = fields.find(({ key }) => key)
  if (!keyed) return objectOf(properties)
  const needsEveryKey = keyed.form === 'mapped' && !keyed.optional
  const dictionary = dictionaryOf(context.opened(of(keyed.key)), of(keyed.type), { needsEveryKey })
  return objectOf([...jsonPropertiesOf(dictionary), ...properties], dictionary)
}

function keysOf(schema: JsonSchema, context: Context): JsonSchema {
  const { properties, additionalProperties } = context.opened(schema)
  return properties && !additionalProperties ? { enum: Object.keys(properties) } : { type: 'string' }
}

function propertyOf(object: JsonSchema, key: unknown): JsonSchema | undefined {
  return jsonPropertiesOf(object).find(({ name }) => name === key)?.schema
}
