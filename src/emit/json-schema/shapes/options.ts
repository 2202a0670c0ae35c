// Opens a shape to show the options that a value of it has, with unions flattened and intersections multiplied out.
import { LIMITS } from '../../../diagnostics/limits.js'
import { groupBy } from '../../../js-utils/group-by.js'
import { memoize } from '../../../js-utils/memoize.js'
import { SCHEMA_LIMITS } from './limits.js'
import { matches } from './patterns.js'
import {
  ANY,
  BOOLEAN,
  FUNCTION,
  intersection,
  isEmptyObject,
  literal,
  NON_PRIMITIVE,
  NULL,
  noted,
  type ObjectShape,
  objectShape,
  type Property,
  type Shape,
  sortOf,
  takesAll,
  UNDEFINED,
  UNKNOWN,
  UNSTATED,
  union,
} from './shape.js'

const BOOLEANS = [literal(true), literal(false)]

/** A shape without its names and notes. It stays lazy if it cannot be opened. */
export function opened(shape: Shape): Shape {
  let current = shape
  for (let step = 0; step < LIMITS.nesting && (current.kind === 'lazy' || current.kind === 'noted'); step++) {
    const next = current.kind === 'lazy' ? current.open() : current.of
    if (!next) break
    current = next
  }
  return current
}

/**
 * The ways to be of a shape, each as the shapes that a value must all have. None of those is a union or an
 * intersection, unless it contains itself or is too large.
 */
export function alternativesOf(shape: Shape): readonly (readonly Shape[])[] {
  const inner = opened(shape)
  if (inner === BOOLEAN) return BOOLEANS.map((value) => [value])
  const isCompound = inner.kind === 'union' || inner.kind === 'intersection'
  return isCompound && !opening.has(inner) && opening.size < LIMITS.nesting ? multipliedOut(inner) : alone(inner)
}

const opening = new Set<Shape>()
const alone = memoize((shape: Shape) => [[shape]])

const multipliedOut = memoize((shape: Extract<Shape, { kind: 'union' | 'intersection' }>) => {
  opening.add(shape)
  const inner = (shape.kind === 'union' ? shape.members : shape.parts).map(alternativesOf)
  opening.delete(shape)
  if (shape.kind === 'union') return [...new Set(inner.flat())]
  const alternatives = combinationsOf(inner)?.map((lists) => [...new Set(lists.flat())])
  // Each type in a long chain of bases would otherwise merge the whole chain again.
  return alternatives?.every(({ length }) => length <= LIMITS.nesting) ? alternatives : alone(shape)
})

/** Whether a shape is one of its own options, as in `type A = A | 1`. A validator would follow it for ever. */
export function isCircular(shape: Shape): boolean {
  const isUnopened = ({ kind }: Shape): boolean => kind === 'lazy' || kind === 'union' || kind === 'intersection'
  if (!alternativesOf(shape).some((parts) => parts.some(isUnopened))) return false
  const reached = new Set(innerOf(shape))
  for (const each of reached)
    if (reached.size < SCHEMA_LIMITS.combinations) for (const inner of innerOf(each)) reached.add(inner)
  return reached.has(shape)
}

function innerOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'lazy') return [shape.open() ?? UNKNOWN]
  if (shape.kind === 'noted') return [shape.of]
  return shape.kind === 'union' ? shape.members : shape.kind === 'intersection' ? shape.parts : []
}

/** Every way to take one item from each list, unless there are too many. */
export function combinationsOf<T>(lists: readonly (readonly T[])[]): T[][] | undefined {
  if (lists.reduce((count, { length }) => count * length, 1) > SCHEMA_LIMITS.combinations) return undefined
  return lists.reduce<T[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]])
}

/** The members of a shape as a union, as TypeScript has them: `'a' | string` has only `string`, and `never` none. */
export function optionsOf(shape: Shape): readonly Shape[] {
  const inner = opened(shape)
  return inner === BOOLEAN || inner.kind === 'union' || inner.kind === 'intersection' ? reducedOptions(inner) : [inner]
}

const reducedOptions = memoize((shape: Shape): readonly Shape[] => {
  const options = [...new Set(alternativesOf(shape).flatMap((parts) => met(parts) ?? []))]
  const all = options.find(({ kind }) => kind === 'any') ?? options.find(takesAll)
  if (all) return [all]
  const wide = options.filter(({ kind }) => kind === 'basic' || kind === 'template')
  return options.filter((option) => option.kind === 'basic' || !wide.some((other) => holds(other, option)))
})

/** Whether a primitive type or a template takes all the values of a narrower one. */
function holds(wide: Shape, narrow: Shape): boolean {
  if (wide.kind === 'template') return narrow.kind === 'literal' && matches(wide, narrow.value)
  return wide.kind === 'basic' && wide.name === sortOf(narrow)
}

/** The one option of a shape, if it has no others. */
export function onlyOption(shape: Shape): Shape | undefined {
  const options = optionsOf(shape)
  return options.length === 1 ? options[0] : undefined
}

/** As `optionsOf`, but each option keeps its name, if it has one, and the constraints that are put on it. */
export const membersOf: (shape: Shape) => readonly Shape[] = memoize((shape: Shape) => {
  const options = optionsOf(shape)
  if (options.length === 1) return [shape]
  if (options.some(({ kind }) => kind === 'lazy' || kind === 'union')) return options
  if (shape.kind === 'lazy') return membersOf(shape.open() as Shape)
  if (shape.kind === 'noted')
    return membersOf(shape.of).map((of) => noted(of, { constraints: shape.notes.constraints }))
  if (shape.kind !== 'union') return options
  const kept = new Set(options)
  return [...new Set(shape.members.flatMap(membersOf))].filter((member) => kept.has(onlyOption(member) as Shape))
})

/** A shape without some of its options, such as `undefined`. */
export function without(shape: Shape, ...unwanted: Shape[]): Shape {
  const isWanted = (member: Shape): boolean => !optionsOf(member).some((option) => unwanted.includes(option))
  if (isWanted(shape)) return shape
  const members = shape.kind === 'union' ? shape.members : [shape]
  return union(members.flatMap((member) => (isWanted(member) ? member : membersOf(member).filter(isWanted))))
}

/**
 * The intersection of one alternative's shapes, or `undefined` if no value has them all. It is still an intersection if
 * they do not come to one shape, as with a primitive and its brand.
 */
export const met: (all: readonly Shape[]) => Shape | undefined = memoize((all: readonly Shape[]) => {
  if (all.length === 1) return all[0]
  if (all.includes(ANY)) return ANY
  const parts = all.filter((part) => part !== UNKNOWN && part !== UNSTATED)
  const objects = parts.filter((part) => part.kind === 'object')
  const sorted = narrowest(parts.filter(sortOf))
  const object = objects.length > 1 ? merged(objects) : objects[0]
  if (!sorted || (objects.length && (!object || sorted.includes(NULL) || sorted.includes(UNDEFINED)))) return undefined
  if (sorted.includes(FUNCTION)) return FUNCTION
  const unknown = parts.filter((part) => part.kind !== 'object' && !sortOf(part))
  const isNeeded = object && !(isEmptyObject(object) && sorted.some(({ kind }) => kind !== 'basic'))
  return intersection([...sorted, ...(isNeeded ? [object] : []), ...unknown])
})

/** Some primitives, templates and arrays without those that the others imply, or `undefined` if they conflict. */
function narrowest(all: readonly Shape[]): Shape[] | undefined {
  const isImplied = all.some((part) => part.kind === 'array' || part === FUNCTION)
  const parts = all.filter((part) => !(isImplied && part === NON_PRIMITIVE))
  if (new Set(parts.map(sortOf)).size > 1) return undefined
  const value = parts.find((part) => part.kind === 'literal')
  if (!value) return parts.some(({ kind }) => kind !== 'basic') ? parts.filter(({ kind }) => kind !== 'basic') : parts
  return parts.every((part) => (part.kind === 'literal' ? part.value === value.value : holds(part, value)))
    ? [value]
    : undefined
}

/** Some objects as one, or `undefined` if a property's literals conflict, as `kind` may in a tagged union. */
function merged(objects: readonly ObjectShape[]): ObjectShape | undefined {
  const properties = new Map<string, Property>()
  for (const [name, property] of objects.flatMap((object) => [...object.properties])) {
    const earlier = properties.get(name) ?? property
    const optional = earlier.optional && property.optional
    const shape = bothOf(earlier.shape, property.shape)
    if (!optional && earlier.shape !== property.shape && isConflict(shape, earlier.shape, property.shape))
      return undefined
    properties.set(name, { ...earlier, shape, optional })
  }
  const indexes = groupBy(
    objects.flatMap((object) => object.indexes),
    ({ key }) => key,
  )
  return objectShape(
    properties,
    [...indexes].map(([key, same]) => ({ key, shape: same.map(({ shape }) => shape).reduce(bothOf) })),
  )
}

const pairsWith = memoize((first: Shape) =>
  memoize((second: Shape): Shape => {
    const both = intersection([first, second])
    return { kind: 'lazy', open: () => both }
  }),
)

/** The intersection of two shapes. It is the same each time, so that a recursive one is seen to repeat. */
function bothOf(first: Shape, second: Shape): Shape {
  return first === second ? first : pairsWith(first)(second)
}

function isConflict(both: Shape, ...sides: Shape[]): boolean {
  const options = sides.map(optionsOf)
  const isTag = (side: readonly Shape[]): boolean =>
    side.every((option) => option.kind === 'literal' || option === NULL || option === UNDEFINED)
  return options.every(({ length }) => length) && options.some(isTag) && !optionsOf(both).length
}

/** The primitive or the array under a brand, as in `string & { __brand: 'id' }`. Any other shape is returned as is. */
export function unbranded(option: Shape): Shape {
  if (option.kind !== 'intersection') return option
  const bases = option.parts.filter((part) => !isBrand(part))
  const isBranded = bases.length > 0 && bases.length < option.parts.length
  return isBranded && bases.every((part) => sortOf(part) && part !== NON_PRIMITIVE) ? intersection(bases) : option
}

/** Whether a shape is an object that says nothing of what a string or an array really has. */
function isBrand(shape: Shape): boolean {
  return shape.kind === 'object' && !shape.indexes.length && !['length', '0'].some((name) => shape.properties.has(name))
}
