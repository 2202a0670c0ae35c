/** The keywords of JSON Schema draft-07 that typtych writes. */
export interface JsonSchema {
  readonly $ref?: string
  readonly description?: string
  readonly type?: 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object'
  readonly const?: unknown
  readonly enum?: readonly unknown[]
  readonly anyOf?: readonly JsonSchema[]
  readonly allOf?: readonly JsonSchema[]
  readonly not?: JsonSchema
  readonly items?: JsonSchema | readonly JsonSchema[]
  readonly additionalItems?: JsonSchema | false
  readonly minItems?: number
  readonly maxItems?: number
  readonly properties?: Readonly<Record<string, JsonSchema>>
  readonly required?: readonly string[]
  readonly additionalProperties?: JsonSchema
  readonly propertyNames?: JsonSchema
  readonly pattern?: string
  readonly default?: unknown
  readonly readOnly?: boolean
}

/** The schema that accepts any value. */
export const ANYTHING: JsonSchema = {}
/** The schema that accepts no value. It stands for a type that JSON cannot hold, such as a function. */
export const NOTHING: JsonSchema = { not: {} }

export interface JsonProperty {
  readonly name: string
  readonly schema: JsonSchema
  readonly optional: boolean
}

/** An object's schema, without the properties that JSON cannot hold. Of two with one name, the later is kept. */
export function objectOf(all: readonly JsonProperty[], rest: JsonSchema = {}): JsonSchema {
  const properties = [...new Map(all.map((item) => [item.name, item])).values()].filter(
    ({ schema }) => schema !== NOTHING,
  )
  const required = properties.filter(({ optional }) => !optional).map(({ name }) => name)
  return {
    type: 'object',
    properties: properties.length
      ? Object.fromEntries(properties.map(({ name, schema }) => [name, schema]))
      : undefined,
    required: required.length ? required : undefined,
    additionalProperties: rest.additionalProperties,
    propertyNames: rest.propertyNames,
  }
}

export function jsonPropertiesOf({ properties = {}, required }: JsonSchema): JsonProperty[] {
  const names = new Set(required)
  return Object.entries(properties).map(([name, schema]) => ({ name, schema, optional: !names.has(name) }))
}

/** The values that a schema takes, if it lists them. */
export function listedValuesOf(schema: JsonSchema): readonly unknown[] | undefined {
  return schema.enum ?? (schema.const === undefined ? undefined : [schema.const])
}

export function anyOf(all: readonly JsonSchema[]): JsonSchema {
  if (all.includes(ANYTHING)) return ANYTHING
  const options = all.flatMap((schema) => (schema === NOTHING ? [] : (schema.anyOf ?? [schema])))
  const values = [...new Set(options.flatMap((schema) => listedValuesOf(schema) ?? []))]
  const listed = values.length > 1 ? [{ enum: values }] : values.map((value) => ({ const: value }))
  const merged = [...listed, ...options.filter((schema) => !listedValuesOf(schema))]
  return merged.length > 1 ? { anyOf: merged } : (merged[0] ?? NOTHING)
}

/**
 * Adds a description and other annotations to a schema.
 * Draft-07 ignores keywords beside a `$ref`, so a `$ref` is wrapped in `allOf`.
 */
export function annotated(schema: JsonSchema, { description, ...notes }: JsonSchema): JsonSchema {
  if (schema === NOTHING || (!description && Object.values(notes).every((note) => note === undefined))) return schema
  const own = schema.$ref ? { allOf: [schema] } : schema
  return Object.assign({ description }, own, notes, { description: description || own.description })
}
