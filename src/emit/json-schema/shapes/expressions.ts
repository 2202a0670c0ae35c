// Gives each form of type expression its shape.
import type { Location } from '../../../diagnostics/diagnostic.js'
import { isSymbolKey } from '../../../model/schema-queries.js'
import { literalValue } from '../../../model/type-expression/literals.js'
import { printType } from '../../../model/type-expression/print.js'
import type { NameNode } from '../../../model/type-expression/traverse.js'
import { type Field, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import { conditionalShape } from './conditional.js'
import { ANY_KEY, indexed, keysOf } from './keys.js'
import { isIndexKey, mappedShape } from './mapped.js'
import { onlyOption, optionsOf, unbranded } from './options.js'
import type { Binding, Scope } from './scope.js'
import {
  ANY,
  arrayOf,
  BRACES,
  FUNCTION,
  type LazyShape,
  literal,
  type Mention,
  NOT_KNOWN,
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
        return ANY
      case 'unknown':
        return NOT_KNOWN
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
        return this.#staticOf(node) ?? indexed(of(node.of), of(node.index))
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

  /** The shape of `(typeof Class)['key']`. The class itself is only known to be a function. */
  #staticOf({ of, index }: Extract<TypeNode, { kind: 'indexed' }>): Shape | undefined {
    const owner = unwrap(of)
    if (owner.kind !== 'operator' || owner.operator !== 'typeof' || owner.of.kind !== 'name') return undefined
    return index.kind === 'literal'
      ? this.around.valueNamed(`${owner.of.name}.${literalValue(index.value)}`)
      : undefined
  }

  #object(node: Extract<TypeNode, { kind: 'object' }>): Shape | undefined {
    const { fields } = node
    const [first] = fields
    if (!first) return BRACES
    if (first.form === 'mapped' && first.key) return mappedShape({ ...first, key: first.key }, this)
    if (fields.some(({ form }) => form === 'call')) return FUNCTION
    const indexes = fields.flatMap((field) => {
      const shape = this.#fieldShape(field)
      return field.key ? optionsOf(this.evaluate(field.key)).map((key) => ({ key: unbranded(key), shape })) : []
    })
    if (!indexes.every(({ key }) => isIndexKey(key))) return undefined
    const keyed = fields.filter(({ key }) => !key).map((field) => ({ field, key: this.#keyOf(field.name) }))
    const properties = keyed.map(({ field, key = SYMBOL }): [string, Property] => [
      key.kind === 'literal' ? `${key.value}` : field.name,
      { key, shape: this.#fieldShape(field), optional: !!field.optional },
    ])
    const spelling = this.bindings.size ? undefined : `${this.around.origin} ${printType(node)}`
    const object = { ...objectShape(properties, indexes), spelling }
    return keyed.every(({ key }) => key) ? object : this.widen(node, object)
  }

  /** What `keyof` gives for a property, from its spelling with any quotes or brackets, if that is known. */
  #keyOf(spelled: string): Shape | undefined {
    if (isSymbolKey(spelled)) return SYMBOL
    if (!spelled.startsWith('['))
      return literal(/^(true|false)$/.test(spelled) ? spelled : (literalValue(spelled) ?? spelled))
    const value = this.around.valueNamed(spelled.slice(1, -1))
    const key = value && onlyOption(value)
    return key === SYMBOL || key?.kind === 'literal' ? key : undefined
  }

  #fieldShape({ type }: Field): Shape {
    return type ? this.later(() => this.evaluate(type)) : ANY
  }
}
