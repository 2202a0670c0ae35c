// Mapped types, such as `{ [K in keyof T as Uppercase<K>]?: T[K] }`.
import { groupBy } from '../../../js-utils/group-by.js'
import { type Field, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import { keysOf } from './keys.js'
import { membersOf, onlyOption, optionsOf, unbranded, without } from './options.js'
import type { Scope } from './scope.js'
import {
  ANY,
  type ArrayShape,
  allKnown,
  FUNCTION,
  type IndexSignature,
  literal,
  NON_PRIMITIVE,
  NUMBER,
  noted,
  type ObjectShape,
  objectShape,
  type Property,
  type Shape,
  STRING,
  SYMBOL,
  sortOf,
  UNDEFINED,
  union,
} from './shape.js'
import { hasTrailingItems } from './tuples.js'

type Mapped = Field & { readonly key: TypeNode }

/** The operand of a `keyof`. */
export function keyofOperand(type: TypeNode | undefined): TypeNode | undefined {
  const node = type && unwrap(type)
  return node?.kind === 'operator' && node.operator === 'keyof' ? node.of : undefined
}

/** The shape of a mapped type, or `undefined` if its keys are not known. */
export function mappedShape(field: Mapped, scope: Scope): Shape | undefined {
  const operand = keyofOperand(field.key)
  if (!operand) {
    const key = unwrap(field.key)
    const source = key.kind === 'name' ? scope.binding(key.name)?.keyOf?.() : undefined
    return mappedObject(field, scope, optionsOf(scope.evaluate(field.key)), source)
  }
  const source = scope.evaluate(operand)
  const parameter = unwrap(operand)
  if (parameter.kind !== 'name' || !scope.binding(parameter.name)) return overKeysOf(field, scope, source)
  // Over the keys of a type parameter, TypeScript maps each option of a union apart.
  const shapes = allKnown(
    membersOf(source).map((member) => overOption(field, scope.with(parameter.name, { shape: member }), member)),
  )
  return shapes && union(shapes)
}

/** A primitive maps to itself, and an array to an array. */
function overOption(field: Mapped, scope: Scope, member: Shape): Shape | undefined {
  const option = onlyOption(member) ?? member
  if (option.kind === 'array') return field.renamed ? undefined : mappedArray(field, scope, option)
  const base = unbranded(option)
  if (option === FUNCTION || option === NON_PRIMITIVE || base.kind === 'array') return undefined
  return sortOf(base) ? member : overKeysOf(field, scope, member)
}

function overKeysOf(field: Mapped, scope: Scope, source: Shape): Shape | undefined {
  const option = onlyOption(source)
  if (option?.kind === 'any') return mappedObject(field, scope, [STRING], source)
  if (option?.kind === 'object') {
    const keys = [...option.properties.values(), ...option.indexes].map(({ key }) => key)
    return mappedObject(field, scope, keys, source)
  }
  const keys = optionsOf(source).length ? keysOf(source) : undefined
  return keys && mappedObject(field, scope, optionsOf(keys), source)
}

function mappedArray(field: Mapped, scope: Scope, array: ArrayShape): Shape | undefined {
  if (hasTrailingItems(array)) return undefined
  const items = array.items.map(({ optional = false, rest }, index) => {
    const key = array.items.length === 1 && rest ? NUMBER : literal(`${index}`)
    const shape = mappedValue(field, scope.with(field.name, { shape: key }), true)
    return rest ? { shape, rest } : { shape, optional: isOptional(field, optional) }
  })
  return { kind: 'array', items, readonly: field.readonly ? field.readonly !== '-readonly' : array.readonly }
}

/** Maps some keys. Each keeps the `?` and the description that it has in `source`. */
function mappedObject(field: Mapped, outer: Scope, keys: readonly Shape[], source?: Shape): ObjectShape | undefined {
  const originals = source && keys.length ? optionsOf(source) : []
  if (originals.some(({ kind }) => kind !== 'object' && kind !== 'any')) return undefined
  const properties: [string, Property][] = []
  const indexes: IndexSignature[] = []
  for (const key of keys) {
    const scope = outer.with(field.name, { shape: key, keyOf: source && (() => source) })
    const same = originals.flatMap(
      (option) => (option.kind === 'object' && key.kind === 'literal' && option.properties.get(`${key.value}`)) || [],
    )
    const wasOptional = same.some(({ optional }) => optional)
    const description = same[0]?.description
    const shape = scope.later(() => noted(mappedValue(field, scope, wasOptional), { description }))
    for (const target of (field.renamed ? optionsOf(scope.evaluate(field.renamed)) : [key]).map(unbranded)) {
      if (target.kind === 'literal') {
        properties.push([
          `${target.value}`,
          { key: target, shape, optional: isOptional(field, wasOptional), description },
        ])
      } else if (target.kind === 'any') indexes.push({ key: STRING, shape })
      else if (isIndexKey(target)) indexes.push({ key: target, shape })
      else return undefined
    }
  }
  // Keys that `as` gives one name have the union of their types, and the modifiers of the first.
  const groups = [...groupBy(properties, ([name]) => name)].map(([name, group]): [string, Property] => [
    name,
    { ...group[0][1], shape: union(group.map(([, { shape }]) => shape)) },
  ])
  const byKey = groupBy(indexes, ({ key }) => (key.kind === 'template' ? JSON.stringify(key) : key))
  const signatures = [...byKey.values()].map((group) => ({
    key: group[0].key,
    isMapped: isMappedKey(field, originals, group[0].key),
    shape: union(group.map(({ shape }) => shape)),
  }))
  return objectShape(groups, signatures)
}

/** Whether `keyof` gives only the key of an index signature. Over `keyof T`, it gives what it does for `T`. */
function isMappedKey(field: Mapped, [original]: readonly Shape[], key: Shape): boolean | undefined {
  if (!keyofOperand(field.key)) return true
  return original?.kind === 'object' && original.indexes.find((index) => index.key === key)?.isMapped
}

export function isIndexKey(key: Shape): boolean {
  return key === STRING || key === NUMBER || key === SYMBOL || key.kind === 'template'
}

function isOptional({ optional }: Field, wasOptional: boolean): boolean {
  return optional ? optional !== '-?' : wasOptional
}

function mappedValue(field: Mapped, scope: Scope, wasOptional: boolean): Shape {
  const shape = field.type ? scope.evaluate(field.type) : ANY
  return field.optional === '-?' && wasOptional ? without(shape, UNDEFINED) : shape
}
