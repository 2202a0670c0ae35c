// Gives each form of type expression its shape.
import type { Location } from '../../../diagnostics/diagnostic.js'
import { isSymbolKey } from '../../../model/schema-queries.js'
import { literalValue } from '../../../model/type-expression/literals.js'
import { printType } from '../../../model/type-expression/print.js'
import type { NameNode } from '../../../model/type-expression/traverse.js'
import type { Field, TypeNode } from '../../../model/type-expression/tree.js'
import { conditionalShape } from './conditional.js'
import { ANY_KEY, indexed, keysOf } from './keys.js'
import { isIndexKey, mappedShape } from './mapped.js'
import { optionsOf, unbranded } from './options.js'
import type { Binding, Scope } from './scope.js'
import {
  ANY,
  arrayOf,
  FUNCTION,
  type LazyShape,
  literal,
  type Mention,
  NULL,
  objectShape,
  type Property,
  type Shape,
  STRING,
  SYMBOL,
  UNDEFINED,
  UNKNOWN,
  union,
} from './shape.js'
import { STANDARD_TYPES } from './standard-types.js'
import { templateOf } from './templates.js'
import { hasTrailingItems, tuplesOf } from './tuples.js'

/** What an expression needs of the definition that holds it. */
export interface Surroundings {
  readonly location: Location
  /** What tells this definition's names from the same names elsewhere. */
  readonly origin: string
  /** The shape of a type in the schemas, or `undefined` if the name is not one. */
  typeNamed(node: NameNode, args: readonly Shape[]): Shape | undefined
  /** The shape of `typeof name`. */
  valueNamed(name: string): Shape | undefined
  later(make: () => Shape): LazyShape
}

export class ExpressionScope implements Scope {
  constructor(
    private readonly around: Surroundings,
    private readonly bindings: ReadonlyMap<string, Binding> = new Map(),
    /** The use of a standard type whose definition is being evaluated. Messages name it, as the author wrote it. */
    private readonly use?: TypeNode,
  ) {}

  later(make: () => Shape): LazyShape {
    return this.around.later(make)
  }

  binding(name: string): Binding | undefined {
    return this.bindings.get(name)
  }

  with(name: string, binding: Binding): Scope {
    return new ExpressionScope(this.around, new Map(this.bindings).set(name, binding), this.use)
  }

  widen(node: TypeNode, bound: Shape = UNKNOWN): Shape {
    return { kind: 'wider', bound, mention: this.#mention(node) }
  }

  #mention(node: TypeNode): Mention {
    return { text: printType(this.use ?? node), location: this.around.location }
  }

  evaluate(node: TypeNode): Shape {
    return this.#workedOut(node) ?? this.widen(node)
  }

  #workedOut(node: TypeNode): Shape | undefined {
    const of = (inner: TypeNode): Shape => this.evaluate(inner)
    switch (node.kind) {
      case 'all':
      case 'unknown':
        return ANY
      case 'function':
        return FUNCTION
      case 'group':
      case 'nonNull':
        return of(node.of)
      case 'optional':
        return union([of(node.of), UNDEFINED])
      case 'nullable':
        return union([of(node.of), NULL])
      case 'union':
        return union(node.types.map(of))
      case 'intersection':
        return { kind: 'intersection', parts: node.types.map(of), mention: this.#mention(node) }
      case 'array':
      case 'rest':
        return arrayOf(of(node.of))
      case 'literal':
        return this.#literal(node)
      case 'tuple': {
        const tuples = tuplesOf(node.items, this)
        if (!tuples) return this.widen(node, arrayOf(UNKNOWN))
        return tuples.some(hasTrailingItems) ? this.widen(node, union(tuples)) : union(tuples)
      }
      case 'object':
        return this.#object(node)
      case 'name':
        return this.#named(node)
      case 'infer':
        return this.binding(node.name)?.shape
      case 'operator':
        return this.#operated(node)
      case 'indexed':
        return indexed(of(node.of), of(node.index))
      case 'conditional':
        return conditionalShape(node, this)
      default:
        return undefined
    }
  }

  #literal(node: Extract<TypeNode, { kind: 'literal' }>): Shape | undefined {
    if (node.gaps) {
      const { shape, isExact } = templateOf(node.value, node.gaps, this)
      return isExact ? shape : this.widen(node, shape)
    }
    const value = literalValue(node.value)
    return value === undefined ? this.widen(node, node.value.startsWith('`') ? STRING : UNKNOWN) : literal(value)
  }

  #named(node: NameNode): Shape | undefined {
    const bound = this.binding(node.name)
    if (bound) return bound.shape
    const args = node.args.map((arg) => this.evaluate(arg))
    const standard = STANDARD_TYPES.get(node.name)
    return (
      this.around.typeNamed(node, args) ??
      standard?.(args, new ExpressionScope(this.around, undefined, this.use ?? node), node)
    )
  }

  #operated(node: Extract<TypeNode, { kind: 'operator' }>): Shape | undefined {
    if (node.operator === 'unique') return SYMBOL
    if (node.operator === 'typeof') return node.of.kind === 'name' ? this.around.valueNamed(node.of.name) : undefined
    const operand = this.evaluate(node.of)
    if (node.operator === 'keyof') return keysOf(operand) ?? this.widen(node, ANY_KEY)
    return operand.kind === 'array' ? { ...operand, readonly: true } : operand
  }

  #object(node: Extract<TypeNode, { kind: 'object' }>): Shape | undefined {
    const { fields } = node
    const [first] = fields
    if (first?.form === 'mapped' && first.key) return mappedShape({ ...first, key: first.key }, this)
    if (fields.some(({ form }) => form === 'call')) return FUNCTION
    const indexes = fields.flatMap((field) => {
      const shape = this.#fieldShape(field)
      return field.key ? optionsOf(this.evaluate(field.key)).map((key) => ({ key: unbranded(key), shape })) : []
    })
    const named = fields.filter(({ key }) => !key)
    if (!indexes.every(({ key }) => isIndexKey(key))) return undefined
    const properties = named.map((field): [string, Property] => {
      const [name, key] = keyOfField(field.name)
      return [name, { key, shape: this.#fieldShape(field), optional: !!field.optional }]
    })
    const spelling = this.bindings.size ? undefined : `${this.around.origin} ${printType(node)}`
    const object = { ...objectShape(properties, indexes), spelling }
    // A computed name may be that of a property which the object needs.
    return named.some(({ name }) => name.startsWith('[') && !isSymbolKey(name)) ? this.widen(node, object) : object
  }

  #fieldShape({ type }: Field): Shape {
    return type ? this.later(() => this.evaluate(type)) : ANY
  }
}

/** The name of a property, and what `keyof` gives for it, from its spelling with any quotes or brackets. */
function keyOfField(spelled: string): [name: string, key: Shape] {
  if (spelled.startsWith('[')) return [spelled, SYMBOL]
  const value = /^(true|false)$/.test(spelled) ? spelled : (literalValue(spelled) ?? spelled)
  return [`${value}`, literal(value)]
}
