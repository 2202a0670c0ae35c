import type { Location } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { Job } from '../../job/job.js'
import { acceptedBy, defaultValue } from '../../model/defaults.js'
import { keyOf } from '../../model/schema-queries.js'
import { printType } from '../../model/type-expression/print.js'
import { isNamed, type TypeNode, unwrapNullable } from '../../model/type-expression/tree.js'
import { isDefinition, looksLikeTypeParameter, type TypeIndex } from '../../model/type-index.js'
import type { Member, TypeDefinition } from '../../model/types.js'
import { UniqueNames } from '../../model/unique-names.js'
import { type Context, combined, jsonSchemaOf, takesUndefined } from './expressions.js'
import { ANYTHING, annotated, type JsonProperty, type JsonSchema, NOTHING, objectOf } from './json-schema.js'

/** A type with its arguments, which is one entry of `definitions`. */
interface Instance {
  readonly key: string
  readonly definition: TypeDefinition
  readonly args: readonly JsonSchema[]
  /** How many generic types were passed through to reach this instance. */
  readonly depth: number
  schema?: JsonSchema
}

const PREFIX = '#/definitions/'
/**
 * Limits the expansion of a generic type that uses itself, as `Nest<T>` does with `Nest<T[]>`, which would never end.
 */
const GENERIC_DEPTH = 5

/** The schemas of named types, each made when it is first needed. */
export class Definitions {
  readonly #keys = new UniqueNames()
  readonly #refs = new Map<string, JsonSchema>()
  readonly #instances = new Map<string, Instance>()
  readonly #making = new Set<Instance>()

  constructor(
    private readonly job: Job,
    private readonly index: TypeIndex,
  ) {}

  /** Returns a `$ref` to a type, or `NOTHING` for a function, which JSON cannot hold. */
  refer(definition: TypeDefinition, given: readonly JsonSchema[] = [], outerDepth = 0): JsonSchema {
    const args = given.slice(0, definition.typeParameters.length)
    const depth = args.length ? outerDepth + 1 : 0
    if (depth > GENERIC_DEPTH) return ANYTHING
    if (isFunction(definition, this.index)) return NOTHING
    const identity = definition.fullName + JSON.stringify(args)
    let ref = this.#refs.get(identity)
    if (!ref) {
      const key = this.#keys.claim(definition.name, args.length ? '' : definition.namespace)
      const $ref = PREFIX + encodeURIComponent(key.replaceAll('~', '~0').replaceAll('/', '~1'))
      ref = { $ref }
      this.#refs.set(identity, ref)
      this.#instances.set($ref, { key, definition, args, depth })
    }
    return ref
  }

  /**
   * Follows a `$ref` through any aliases to its schema.
   * A `$ref` to a schema that is still being made is returned as is.
   */
  readonly opened = (schema: JsonSchema): JsonSchema => {
    const passed = new Set<JsonSchema>()
    let current = schema
    while (!passed.has(current) && passed.size < LIMITS.nesting) {
      passed.add(current)
      const instance = this.#instances.get(current.$ref ?? '')
      const wrapped = current.allOf?.length === 1 ? current.allOf[0] : undefined
      current = (instance && this.#made(instance)) ?? wrapped ?? current
    }
    return current
  }

  /** The entries of `definitions` that some schemas refer to, directly or through other entries. */
  reachedFrom(roots: readonly JsonSchema[]): Record<string, JsonSchema> {
    const reached = new Set<Instance>()
    const noteRefs = (schema: JsonSchema | readonly JsonSchema[]): void => {
      JSON.stringify(schema, (key, value) => {
        const instance = key === '$ref' && this.#instances.get(value)
        if (instance) reached.add(instance)
        return value
      })
    }
    noteRefs(roots)
    const entries: [string, JsonSchema][] = []
    for (const instance of reached) {
      const schema = this.#made(instance) ?? ANYTHING
      entries.push([instance.key, schema])
      noteRefs(schema)
    }
    return Object.fromEntries(entries)
  }

  #made(instance: Instance): JsonSchema | undefined {
    if (instance.schema || this.#making.has(instance) || this.#making.size >= LIMITS.nesting) return instance.schema
    this.#making.add(instance)
    instance.schema = this.#make(instance)
    this.#making.delete(instance)
    return instance.schema
  }

  #make(instance: Instance): JsonSchema {
    const { definition } = instance
    const { type, members, description } = definition
    const context = this.#contextOf(instance, (type ?? definition.extends[0] ?? definition).location)
    const parts = [...(type ? [type.tree] : []), ...this.index.basesOf(definition)].map((tree) =>
      jsonSchemaOf(tree, context),
    )
    const properties = members.filter((member) => member.kind === 'prop' && !member.static)
    if (properties.length || !parts.length)
      parts.push(objectOf(properties.map((member) => this.#property(instance, member))))
    return annotated(combined(parts, context, { overrides: true }), { description: description || undefined })
  }

  #property(instance: Instance, member: Member): JsonProperty {
    const { tree, location } = member.type
    const fallback =
      member.default === undefined
        ? undefined
        : defaultValue(member.default, acceptedBy(this.index, tree, instance.definition))
    const notes = {
      description: member.description || undefined,
      default: fallback?.value,
      readOnly: member.readonly || undefined,
    }
    const schema = annotated(jsonSchemaOf(tree, this.#contextOf(instance, location)), notes)
    return { name: keyOf(member), schema, optional: member.optional || takesUndefined(tree) }
  }

  #contextOf(instance: Instance, location: Location): Context {
    const { definition, args, depth } = instance
    return {
      opened: this.opened,
      named: (name, given) => {
        const position = definition.typeParameters.findIndex((parameter) => parameter.name === name)
        if (position >= 0) return args[position] ?? this.#defaultArgument(instance, position, location)
        const found = this.index.resolve(name, definition)
        if (isDefinition(found)) return this.refer(found, given, depth)
        return !found && looksLikeTypeParameter(name) ? ANYTHING : undefined
      },
      unknown: (node) => this.#unknown(node, location),
    }
  }

  /** A parameter's default may use the parameters before it, and no others. */
  #defaultArgument(instance: Instance, position: number, location: Location): JsonSchema {
    const { typeParameters } = instance.definition
    const fallback = typeParameters[position]?.default
    const definition = { ...instance.definition, typeParameters: typeParameters.slice(0, position) }
    return fallback ? jsonSchemaOf(fallback, this.#contextOf({ ...instance, definition }, location)) : ANYTHING
  }

  #unknown(node: TypeNode, location: Location): JsonSchema {
    this.job.warn(`JSON Schema cannot describe ${printType(node)}, so any value is accepted for it.`, location)
    return ANYTHING
  }
}

/** Whether a name stands for a function, through any aliases. */
function isFunction(definition: TypeDefinition, index: TypeIndex): boolean {
  const aliases = new Set([definition])
  for (const alias of aliases) {
    const node = alias.type && unwrapNullable(alias.type.tree)
    if (node?.kind === 'function' || isNamed(node, 'Function')) return true
    const next = node && aliases.size < LIMITS.nesting && index.definitionOf(node, alias)
    if (next) aliases.add(next)
  }
  return false
}
