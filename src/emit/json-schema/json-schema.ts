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
  readonly patternProperties?: Readonly<Record<string, JsonSchema>>
  readonly minimum?: number
  readonly maximum?: number
  readonly minLength?: number
  readonly maxLength?: number
  readonly pattern?: string
  readonly format?: string
  readonly default?: unknown
  readonly readOnly?: boolean
  /** This keyword is from a later draft. Editors show it, and validators pass over it. */
  readonly deprecated?: boolean
}

/** The schema that accepts any value. */
export const ANYTHING: JsonSchema = {}
/** The schema that accepts no value. It stands for a type that JSON cannot hold, such as a function. */
export const NOTHING: JsonSchema = { not: {} }

const ANNOTATIONS = ['description', 'default', 'readOnly', 'deprecated']

/** Whether a schema has only the given keywords, apart from annotations. */
export function hasOnly(schema: JsonSchema, ...keywords: (keyof JsonSchema)[]): boolean {
  return Object.entries(schema).every(
    ([keyword, value]) =>
      value === undefined || ANNOTATIONS.includes(keyword) || keywords.some((one) => one === keyword),
  )
}

/** The values that a schema takes, if it does no more than list them. */
function listedValuesOf(schema: JsonSchema): readonly unknown[] | undefined {
  if (!hasOnly(schema, 'enum', 'const')) return undefined
  return schema.enum ?? (schema.const === undefined ? undefined : [schema.const])
}

export function anyOf(all: readonly JsonSchema[]): JsonSchema {
  if (all.includes(ANYTHING)) return ANYTHING
  const possible = all.filter((schema) => schema !== NOTHING)
  if (possible.length < 2) return possible[0] ?? NOTHING
  const options = possible.flatMap((schema) => (hasOnly(schema, 'anyOf') && schema.anyOf) || [schema])
  const values = [...new Set(options.flatMap((schema) => listedValuesOf(schema) ?? []))]
  const listed = values.length > 1 ? [{ enum: values }] : values.map((value) => ({ const: value }))
  const merged = distinct([...listed, ...options.filter((schema) => !listedValuesOf(schema))])
  return merged.length > 1 ? { anyOf: merged } : (merged[0] ?? NOTHING)
}

export function allOf(all: readonly JsonSchema[]): JsonSchema {
  if (all.includes(NOTHING)) return NOTHING
  const parts = distinct(all.filter((schema) => schema !== ANYTHING))
  return parts.length > 1 ? { allOf: parts } : (parts[0] ?? ANYTHING)
}

function distinct(schemas: readonly JsonSchema[]): readonly JsonSchema[] {
  return schemas.length < 2 ? schemas : [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
}

/**
 * Adds a description and other keywords to a schema.
 * Draft-07 ignores keywords beside a `$ref`, so a `$ref` is wrapped in `allOf`.
 */
export function annotated(schema: JsonSchema, { description, ...others }: JsonSchema): JsonSchema {
  const added = Object.entries(others).filter(([, value]) => value !== undefined)
  if (schema === NOTHING || (!description && !added.length)) return schema
  const own = schema.$ref ? { allOf: [schema] } : schema
  return Object.assign({ description }, own, Object.fromEntries(added), { description: description || own.description })
}
