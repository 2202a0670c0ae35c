// `keyof T` and `T[K]`. Each gives `undefined` for an operand that it cannot work out.
import { optionsOf, unbranded } from './options.js'
import { covers } from './patterns.js'
import {
  type ArrayShape,
  allKnown,
  literal,
  NUMBER,
  type ObjectShape,
  type Shape,
  STRING,
  SYMBOL,
  union,
  whenRead,
} from './shape.js'

export const ANY_KEY = union([STRING, NUMBER, SYMBOL])

export function keysOf(shape: Shape): Shape | undefined {
  const options = optionsOf(shape)
  if (!options.length || options[0]?.kind === 'any') return ANY_KEY
  const objects = allKnown(options.map((option) => (option.kind === 'object' ? option : undefined)))
  const [first, ...others] = objects ?? []
  if (!first || (others.length && objects?.some(({ indexes }) => indexes.length))) return undefined
  // The keys of a union are those that all of its options have.
  const common = [...first.properties].filter(([name]) => others.every(({ properties }) => properties.has(name)))
  const indexed = first.indexes.flatMap(({ key, isMapped }) => (key === STRING && !isMapped ? [STRING, NUMBER] : key))
  return union([...common.map(([, { key }]) => key), ...indexed])
}

export function indexed(shape: Shape, keys: Shape): Shape | undefined {
  const found = optionsOf(shape).flatMap((option) => optionsOf(keys).map((key) => valueAt(option, unbranded(key))))
  const values = allKnown(found)
  return values && union(values)
}

function valueAt(option: Shape, key: Shape): Shape | undefined {
  if (option.kind === 'any') return option
  if (option.kind === 'array') return itemAt(option, key)
  return option.kind === 'object' ? propertyAt(option, key) : undefined
}

function propertyAt({ properties, indexes }: ObjectShape, key: Shape): Shape | undefined {
  const name = key.kind === 'literal' ? `${key.value}` : undefined
  const property = name === undefined ? undefined : properties.get(name)
  if (property) return whenRead(property)
  const applying = indexes.filter((index) => (name === undefined ? index.key === key : covers(index.key, name)))
  // A string index signature applies only where no other does.
  const others = applying.filter((index) => index.key !== STRING)
  if (others.length) return others.length === 1 ? others[0]?.shape : undefined
  const isText = name !== undefined || key === STRING || key === NUMBER
  return isText ? indexes.find((index) => index.key === STRING)?.shape : undefined
}

function itemAt({ items }: ArrayShape, key: Shape): Shape | undefined {
  if (key === NUMBER) return union(items.map(whenRead))
  if (key.kind !== 'literal') return undefined
  const restAt = items.findIndex(({ rest }) => rest)
  if (key.value === 'length') {
    const least = items.filter(({ optional }) => !optional).length
    return restAt < 0
      ? union(Array.from({ length: items.length - least + 1 }, (_, more) => literal(least + more)))
      : NUMBER
  }
  if (!/^\d+$/.test(`${key.value}`)) return undefined
  const position = Number(key.value)
  if (restAt >= 0 && position >= restAt) return union(items.slice(restAt).map(whenRead))
  const item = items[position]
  return item && whenRead(item)
}
