import { dictionaryOf } from './collections.js'
import {
  ANYTHING,
  anyOf,
  type JsonProperty,
  type JsonSchema,
  jsonPropertiesOf,
  listedValuesOf,
  NOTHING,
  objectOf,
} from './json-schema.js'

type Open = (schema: JsonSchema) => JsonSchema
/** Makes the schema of a built-in type from those of its arguments, if it can. */
type Make = (args: readonly JsonSchema[], open: Open) => JsonSchema | undefined

const always = (schema: JsonSchema, ...names: string[]): [string, Make][] => names.map((name) => [name, () => schema])
const array: Make = ([items]) => ({ type: 'array', items })
const same: Make = ([schema]) => schema

/** A utility type that changes an object's properties, perhaps by a list of keys. */
function reshaping(change: (property: JsonProperty, isListed: boolean) => JsonProperty | []): Make {
  return ([schema = ANYTHING, keys = ANYTHING], open) => {
    const object = open(schema)
    const listed = new Set(listedValuesOf(open(keys)))
    if (object.type !== 'object') return undefined
    return objectOf(
      jsonPropertiesOf(object).flatMap((property) => change(property, listed.has(property.name))),
      object,
    )
  }
}

/** A utility type that keeps some of a list of values. */
function filtering(keeps: boolean): Make {
  return (args, open) => {
    const [values, listed] = args.map((arg) => listedValuesOf(open(arg)))
    if (!values || !listed) return undefined
    return anyOf(values.filter((value) => listed.includes(value) === keeps).map((value) => ({ const: value })))
  }
}

/** The built-in types that have a schema, including those that JSON cannot hold. */
export const STANDARD_TYPES: ReadonlyMap<string, Make> = new Map<string, Make>([
  ...always({ type: 'string' }, 'string', 'String'),
  ...always({ type: 'number' }, 'number', 'Number'),
  ...always({ type: 'boolean' }, 'boolean', 'Boolean'),
  ...always({ type: 'integer' }, 'bigint'),
  ...always({ type: 'null' }, 'null'),
  ...always({ type: 'object' }, 'object'),
  ...always(ANYTHING, 'any', 'unknown'),
  ...always(NOTHING, 'never', 'undefined', 'void', 'symbol', 'Function', 'function'),
  ['Array', array],
  ['ReadonlyArray', array],
  ['Readonly', same],
  [
    'Object',
    (args, open) =>
      args.length
        ? dictionaryOf(args.length > 1 ? open(args[0] ?? ANYTHING) : ANYTHING, args.at(-1) ?? ANYTHING)
        : { type: 'object' },
  ],
  ['Record', ([key = ANYTHING, value = ANYTHING], open) => dictionaryOf(open(key), value, { needsEveryKey: true })],
  ['Partial', reshaping((property) => ({ ...property, optional: true }))],
  ['Required', reshaping((property) => ({ ...property, optional: false }))],
  ['Pick', reshaping((property, isListed) => (isListed ? property : []))],
  ['Omit', reshaping((property, isListed) => (isListed ? [] : property))],
  ['Extract', filtering(true)],
  ['Exclude', filtering(false)],
])
