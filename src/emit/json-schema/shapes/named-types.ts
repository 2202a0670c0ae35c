// Gives the definitions of the schemas their shapes.
import type { Location } from '../../../diagnostics/diagnostic.js'
import { LIMITS } from '../../../diagnostics/limits.js'
import { typeOfEnumValue } from '../../../model/build.js'
import { acceptedBy, defaultValue } from '../../../model/defaults.js'
import { isOnInstance, isSymbolKey, keyOf } from '../../../model/schema-queries.js'
import { printType } from '../../../model/type-expression/print.js'
import type { NameNode } from '../../../model/type-expression/traverse.js'
import { named, unwrap } from '../../../model/type-expression/tree.js'
import { isDefinition, looksLikeTypeParameter, type TypeIndex } from '../../../model/type-index.js'
import type { DocTags, Member, TypeDefinition } from '../../../model/types.js'
import { UniqueNames } from '../../../model/unique-names.js'
import { ExpressionScope, type Surroundings } from './expressions.js'
import { extended } from './extension.js'
import { asArgument, Identities } from './identity.js'
import { indexed } from './keys.js'
import { SCHEMA_LIMITS } from './limits.js'
import { keyofOperand } from './mapped.js'
import type { Scope } from './scope.js'
import {
  BRACES,
  FUNCTION,
  type LazyShape,
  literal,
  type Notes,
  NUMBER,
  noted,
  objectShape,
  type Property,
  type Shape,
  SYMBOL,
  UNKNOWN,
  UNSTATED,
  whenRead,
} from './shape.js'

/** A definition with its type arguments. */
interface Instance {
  readonly definition: TypeDefinition
  readonly args: readonly Shape[]
  /** The generic instances that were passed through to reach this one. */
  readonly path: readonly TypeDefinition[]
}

export class NamedTypes {
  /** The keys of `definitions`. */
  readonly keys = new UniqueNames()
  readonly #identities = new Identities()
  readonly #instances = new Map<TypeDefinition, Map<string, LazyShape>>()
  #genericCount = 0
  #depth = 0
  #values?: Map<string, TypeDefinition>

  constructor(private readonly index: TypeIndex) {}

  /** The shape of a definition. It is the same for the same arguments, and is worked out when first needed. */
  shapeOf(definition: TypeDefinition, given: readonly Shape[] = [], outer: readonly TypeDefinition[] = []): Shape {
    if (definition.kind === 'method') return FUNCTION
    const args = given.slice(0, definition.typeParameters.length).map((arg) => asArgument(arg))
    const identity = args.map(this.#identities.of).join()
    const instances = this.#instances.get(definition) ?? new Map<string, LazyShape>()
    this.#instances.set(definition, instances)
    let shape = instances.get(identity)
    if (!shape) {
      const path = args.length ? [...outer, definition] : []
      // A conditional type stands for one of its branches, so its name would say nothing of the result.
      const isInPlace = args.length && definition.type && unwrap(definition.type.tree).kind === 'conditional'
      const key = isInPlace ? undefined : this.keys.claim(definition.name, args.length ? '' : definition.namespace)
      shape = { ...this.#later(() => this.#make({ definition, args, path })), key, location: definition.location }
      instances.set(identity, shape)
      if (args.length) this.#genericCount++
    }
    return shape
  }

  readonly #later = (make: () => Shape): LazyShape => {
    let shape: Shape | undefined
    let isMaking = false
    const open = (): Shape | undefined => {
      if (shape || isMaking || this.#depth >= LIMITS.nesting) return shape
      isMaking = true
      this.#depth++
      shape = make()
      this.#depth--
      return shape
    }
    return { kind: 'lazy', open }
  }

  #make(instance: Instance): Shape {
    const { definition } = instance
    const { type, members, constraints } = definition
    const scope = this.#scopeOf(instance, (type ?? definition.extends[0] ?? definition).location)
    const bases = [...(type ? [type.tree] : []), ...this.index.basesOf(definition)].map((tree) => scope.evaluate(tree))
    const properties = members.filter(isOnInstance).map((member) => this.#property(instance, member))
    const own = properties.length || definition.kind !== 'type' ? objectShape(properties) : BRACES
    const addsData = members.some((member) => member.kind === 'prop' && !member.static)
    const writtenAs = bases.length && own.properties.size && !addsData ? extended(bases, objectShape([])) : undefined
    return noted(extended(bases, own), { ...notesOf(definition), constraints, writtenAs })
  }

  #property(instance: Instance, member: Member): [string, Property] {
    const { tree, location } = member.type
    const { name, optional, constraints } = member
    const shape = this.#later(() => {
      const accepted = () => acceptedBy(this.index, tree, instance.definition)
      const fallback = member.default === undefined ? undefined : defaultValue(member.default, accepted())
      const notes = {
        ...notesOf(member),
        default: fallback?.value,
        readOnly: member.readonly || undefined,
        constraints,
      }
      return noted(this.#scopeOf(instance, location).evaluate(tree), notes)
    })
    const key = isSymbolKey(name) ? SYMBOL : literal(`${Number(name)}` === name ? Number(name) : keyOf(member))
    return [keyOf(member), { key, shape, optional, description: member.description || undefined }]
  }

  /** The scope with a definition's type parameters. A default may use the parameters before it. */
  #scopeOf(instance: Instance, location: Location): Scope {
    const { definition, args } = instance
    const around: Surroundings = {
      location,
      origin: `${definition.namespace} ${definition.parent}`,
      typeNamed: (node, given) => this.#typeNamed(node, given, instance, location),
      valueNamed: (name) => this.#valueNamed(name, definition),
      later: this.#later,
    }
    let scope: Scope = new ExpressionScope(around)
    definition.typeParameters.forEach(({ name, constraint, default: fallback }, position) => {
      const shape = args[position] ?? (fallback ? scope.evaluate(fallback) : UNSTATED)
      const operand = keyofOperand(constraint)
      scope = scope.with(name, { shape, keyOf: operand && (() => scope.evaluate(operand)) })
    })
    return scope
  }

  #typeNamed(node: NameNode, args: readonly Shape[], from: Instance, location: Location): Shape | undefined {
    const found = this.index.resolve(node.name, from.definition)
    if (!isDefinition(found)) {
      const member = this.index.enumValue(node.name, from.definition)?.value
      if (member) return member.value === undefined ? NUMBER : literal(member.value)
      return !found && looksLikeTypeParameter(node.name) ? UNSTATED : undefined
    }
    if (!args.length || !this.#isRunaway(node, found, from)) return this.shapeOf(found, args, from.path)
    return { kind: 'wider', bound: UNKNOWN, mention: { text: printType(node), location } }
  }

  /**
   * Whether a generic type has been expanded far enough. One that builds on its own argument, as `Nest<T>` does with
   * `Nest<T[]>`, would never end. One that takes its argument apart, as `Deep<T[K]>` does, may go much further.
   */
  #isRunaway({ args }: NameNode, definition: TypeDefinition, { path }: Instance): boolean {
    const builds = args.some((arg) => arg.kind !== 'indexed' && (arg.kind !== 'name' || arg.args.length))
    const repeats = path.filter((passed) => passed === definition).length
    return (
      (builds && repeats >= SCHEMA_LIMITS.genericDepth) ||
      path.length >= LIMITS.nesting ||
      (path.length > 0 && this.#genericCount >= SCHEMA_LIMITS.genericUses)
    )
  }

  #valueNamed(name: string, owner: TypeDefinition): Shape | undefined {
    // A constant may share its name with a type, which is what the index would find.
    this.#values ??= new Map(this.index.types.filter(({ kind }) => kind === 'const').map((one) => [one.fullName, one]))
    const found = this.index.resolve(name, owner)
    if (!isDefinition(found)) {
      const dot = name.lastIndexOf('.')
      return dot > 0 ? this.#propertyOfValue(name.slice(0, dot), name.slice(dot + 1), owner) : undefined
    }
    const constant = this.#values.get(found.fullName)
    if (constant) return constant.type && this.shapeOf(constant)
    if (found.kind === 'method' || found.kind === 'constructor') return FUNCTION
    const scope = this.#scopeOf({ definition: found, args: [], path: [] }, found.location)
    const properties = found.values?.map((value): [string, Property] => [
      value.name,
      { key: literal(value.name), shape: scope.evaluate(typeOfEnumValue(value)), optional: false },
    ])
    return properties && objectShape(properties)
  }

  #propertyOfValue(name: string, key: string, owner: TypeDefinition): Shape | undefined {
    const definition = this.index.definitionOf(named(name), owner)
    const member = definition?.members.find((each) => each.static && keyOf(each) === key)
    if (definition && member) return whenRead(this.#property({ definition, args: [], path: [] }, member)[1])
    const whole = this.#valueNamed(name, owner)
    return whole && indexed(whole, literal(key))
  }
}

function notesOf({ description, deprecated }: DocTags & { readonly description: string }): Notes {
  const why = typeof deprecated === 'string' ? `Deprecated: ${deprecated}` : ''
  return {
    description: [description, why].filter(Boolean).join('\n\n') || undefined,
    deprecated: deprecated === undefined ? undefined : true,
  }
}
