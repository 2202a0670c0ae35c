import { LIMITS } from '../../diagnostics/limits.js'
import type { Job } from '../../job/job.js'
import type { UniqueNames } from '../../model/unique-names.js'
import { arrayLikeSchemas, isArrayLike } from './array-likes.js'
import { arraySchema } from './arrays.js'
import { constrained } from './constraints.js'
import { intersectionSchema } from './intersections.js'
import { ANYTHING, annotated, anyOf, hasOnly, type JsonSchema, NOTHING } from './json-schema.js'
import { isCode, objectSchema } from './objects.js'
import { SCHEMA_LIMITS } from './shapes/limits.js'
import { isCircular } from './shapes/options.js'
import { patternOf } from './shapes/patterns.js'
import { type BasicName, isEmptyObject, type LazyShape, type Shape, type WiderShape } from './shapes/shape.js'

const PREFIX = '#/definitions/'
const BASICS: Readonly<Record<BasicName, JsonSchema>> = {
  string: { type: 'string' },
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  null: { type: 'null' },
  object: { anyOf: [{ type: 'object' }, { type: 'array' }] },
  undefined: NOTHING,
  function: NOTHING,
  symbol: NOTHING,
}

/** One entry of `definitions`. */
interface Entry {
  readonly key: string
  readonly shape: LazyShape
  schema?: JsonSchema
  /** Whether a part of it was given up, which is reported once. */
  isCut?: boolean
}

/** Writes shapes as schemas, and warns of each that takes more than its type does. */
export class SchemaWriter {
  readonly #refs = new Map<LazyShape, JsonSchema>()
  readonly #entries = new Map<string, Entry>()
  /** The shapes that are being written in place. */
  readonly #writing = new Set<LazyShape>()
  #entry?: Entry
  #written = 0

  constructor(
    private readonly job: Job,
    private readonly keys: UniqueNames,
  ) {}

  readonly write = (shape: Shape): JsonSchema => {
    if (this.#entry && this.#written++ > SCHEMA_LIMITS.partsOfDefinition) return this.#giveUp('is too large')
    switch (shape.kind) {
      case 'any':
      case 'unknown':
        return ANYTHING
      case 'basic':
        return BASICS[shape.name]
      case 'literal':
        return { const: shape.value }
      case 'template':
        return { type: 'string', pattern: patternOf(shape) }
      case 'array':
        return arraySchema(shape, this.write)
      case 'object':
        if (isEmptyObject(shape)) return { not: { type: 'null' } }
        return anyOf([
          objectSchema(shape, this.write),
          ...(isArrayLike(shape) ? arrayLikeSchemas(shape, this.write) : []),
        ])
      case 'union':
        return anyOf(shape.members.map(this.write))
      case 'intersection':
        return intersectionSchema(shape, this.write)
      case 'noted': {
        const { constraints, writtenAs = shape.of, ...notes } = shape.notes
        const schema = this.write(writtenAs)
        return annotated(constraints ? constrained(schema, shape.of, constraints) : schema, notes)
      }
      case 'lazy':
        return this.#lazy(shape)
      case 'wider':
        return this.#wider(shape)
    }
  }

  /** Follows a `$ref` through any aliases to its schema. */
  opened(schema: JsonSchema): JsonSchema {
    const passed = new Set<JsonSchema>()
    let current = schema
    while (!passed.has(current)) {
      passed.add(current)
      const entry = this.#entries.get(current.$ref ?? '')
      const wrapped = current.allOf?.length === 1 && hasOnly(current, 'allOf') ? current.allOf[0] : undefined
      current = (entry && this.#schemaOf(entry)) ?? wrapped ?? current
    }
    return current
  }

  /** The entries of `definitions` that some schemas refer to, directly or through other entries. */
  reachedFrom(roots: readonly JsonSchema[]): Record<string, JsonSchema> {
    const reached = new Set<Entry>()
    const noteRefs = (schema: JsonSchema | readonly JsonSchema[]): void => {
      JSON.stringify(schema, (key, value) => {
        const entry = key === '$ref' && this.#entries.get(value)
        if (entry) reached.add(entry)
        return value
      })
    }
    noteRefs(roots)
    for (const entry of reached) noteRefs(this.#schemaOf(entry))
    return Object.fromEntries([...reached].map((entry) => [entry.key, this.#schemaOf(entry)]))
  }

  #schemaOf(entry: Entry): JsonSchema {
    this.#entry = entry
    this.#written = 0
    entry.schema ??= this.#inPlace(entry.shape)
    return entry.schema
  }

  #lazy(shape: LazyShape): JsonSchema {
    const known = this.#refs.get(shape)
    if (known) return known
    if (shape.key !== undefined) return isCode(shape) ? NOTHING : this.#refer(shape, shape.key)
    // A type with no name may hold itself, as the `next` of `Partial<Node>` does. It then needs a definition.
    if (this.#writing.has(shape)) return this.#refer(shape, this.keys.claim(`${this.#entry?.key}Part`))
    const schema = this.#inPlace(shape)
    return this.#refs.get(shape) ?? schema
  }

  #inPlace(shape: LazyShape): JsonSchema {
    const inner = this.#writing.size < LIMITS.nesting && shape.open()
    if (!inner) return this.#giveUp('nests too deep')
    if (isCircular(shape)) return this.#giveUp('is defined as itself')
    this.#writing.add(shape)
    const schema = this.write(inner)
    this.#writing.delete(shape)
    return schema
  }

  #giveUp(reason: string): JsonSchema {
    const entry = this.#entry as Entry
    const message = `JSON Schema cannot describe all of ${entry.key}, which ${reason}, so any value is accepted for the rest.`
    if (!entry.isCut) this.job.warn(message, entry.shape.location)
    entry.isCut = true
    return ANYTHING
  }

  #refer(shape: LazyShape, key: string): JsonSchema {
    const $ref = PREFIX + encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))
    const ref = { $ref }
    this.#refs.set(shape, ref)
    this.#entries.set($ref, { key, shape })
    return ref
  }

  #wider({ bound, mention }: WiderShape): JsonSchema {
    const schema = this.write(bound)
    if (!mention || schema === NOTHING) return schema
    const { text, location } = mention
    const message =
      schema === ANYTHING
        ? `JSON Schema cannot describe ${text}, so any value is accepted for it.`
        : `JSON Schema cannot describe ${text} exactly, so more values are accepted for it.`
    this.job.warn(message, location ?? this.#entry?.shape.location)
    return schema
  }
}
