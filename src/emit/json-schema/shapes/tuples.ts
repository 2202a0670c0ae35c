import { elementOf, type Parameter } from '../../../model/type-expression/tree.js'
import { SCHEMA_LIMITS } from './limits.js'
import { combinationsOf, optionsOf } from './options.js'
import type { Scope } from './scope.js'
import { ANY, type ArrayShape, allKnown, type Item, type Shape, union, whenRead } from './shape.js'

/** The tuples that some items make, one for each option of what they spread, or `undefined` if one is not known. */
export function tuplesOf(items: readonly Parameter[], scope: Scope): ArrayShape[] | undefined {
  const choices = allKnown(items.map((item) => choicesOf(item, scope)))
  const lists = choices && combinationsOf(choices)?.map((chosen) => chosen.flat())
  if (!lists || lists.some(({ length }) => length > SCHEMA_LIMITS.combinations)) return undefined
  return lists.map((list) => ({ kind: 'array', items: inOrder(list) }))
}

function choicesOf({ type, optional, rest }: Parameter, scope: Scope): (readonly Item[])[] | undefined {
  const shape = type ? scope.evaluate(type) : ANY
  if (!rest) return [[{ shape, optional }]]
  // Closure writes `...string` for what TypeScript writes as `...string[]`.
  if (type && elementOf(type) === type) return [[{ shape, rest }]]
  return allKnown(optionsOf(shape).map(spread))
}

function spread(option: Shape): readonly Item[] | undefined {
  return option.kind === 'array' ? option.items : option.kind === 'any' ? [{ shape: option, rest: true }] : undefined
}

/** Spreading may give an order that no tuple has. This mends it as TypeScript does. */
function inOrder(all: readonly Item[]): Item[] {
  const lastRequired = all.findLastIndex(({ optional, rest }) => !optional && !rest)
  const items = all.map((item, index) => (item.optional && index < lastRequired ? { shape: whenRead(item) } : item))
  const first = items.findIndex(({ rest }) => rest)
  const last = items.findLastIndex(({ optional, rest }) => optional || rest)
  if (first < 0 || first === last) return items
  const shape = union(items.slice(first, last + 1).map(whenRead))
  return [...items.slice(0, first), { shape, rest: true }, ...items.slice(last + 1)]
}

/** Whether items follow the rest item. Draft-07 cannot count from the end of an array, so it cannot place them. */
export function hasTrailingItems({ items }: ArrayShape): boolean {
  return items.slice(0, -1).some(({ rest }) => rest)
}
