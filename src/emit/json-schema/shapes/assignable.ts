// Compares plain data types, for `Exclude`, `Extract` and conditional types. It gives no verdict where TypeScript's
// depends on more than a shape holds, such as a function's parameters or whether an object is an interface.
import { LIMITS } from '../../../diagnostics/limits.js'
import { onlyOption, opened, optionsOf } from './options.js'
import { matches } from './patterns.js'
import {
  type ArrayShape,
  FUNCTION,
  isEmptyObject,
  isWeak,
  NON_PRIMITIVE,
  NULL,
  NUMBER,
  type ObjectShape,
  type Property,
  type Shape,
  sortOf,
  takesAll,
  UNDEFINED,
  union,
  whenRead,
} from './shape.js'

/** Yes, no, or `undefined` if it cannot be told. */
export type Verdict = boolean | undefined

/** The pairs of shapes that one question may compare. */
const MOST_STEPS = 2000
/** What the prototype of each sort of value has. */
const PROTOTYPES = {
  string: String,
  number: Number,
  boolean: Boolean,
  symbol: Symbol,
  array: Array,
  function: Function,
}

export function isAssignable(source: Shape, target: Shape): Verdict {
  return new Comparison().fits(source, target)
}

const every = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true
const some = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes(true) ? true : verdicts.includes(undefined) ? undefined : false

class Comparison {
  #steps = 0
  /** The pairs that are being compared. A pair that comes up again within itself is taken to fit, as in TypeScript. */
  readonly #assumed: [Shape, Shape][] = []

  fits(source: Shape, target: Shape): Verdict {
    const [from, to] = [opened(source), opened(target)]
    if (from === to || this.#assumed.some(([a, b]) => a === from && b === to)) return true
    if (++this.#steps > MOST_STEPS || this.#assumed.length > LIMITS.nesting) return undefined
    this.#assumed.push([from, to])
    const verdict = every(optionsOf(from).map((option) => this.#fitsAny(option, optionsOf(to))))
    this.#assumed.pop()
    return verdict
  }

  #fitsAny(source: Shape, targets: readonly Shape[]): Verdict {
    if (targets.some(takesAll)) return true
    if (source.kind === 'any') return targets.length > 0
    if (source.kind === 'unknown') return targets.includes(UNDEFINED) ? undefined : false
    const verdict = some(targets.map((target) => this.#fitsOne(source, target)))
    // TypeScript lets `{ kind: 'a' | 'b' }` fit `{ kind: 'a' } | { kind: 'b' }`, though it fits neither option.
    const rivals = (): Shape[] => targets.filter((target) => target.kind === source.kind && !isOtherTag(source, target))
    return verdict === false && /object|array/.test(source.kind) && rivals().length > 1 ? undefined : verdict
  }

  #fitsOne(source: Shape, target: Shape): Verdict {
    if (source === target) return true
    if (!isPlain(target) && target.kind !== 'intersection') return undefined
    if (target.kind === 'intersection') {
      const parts = target.parts.filter((part) => part.kind !== 'object' || !isWeak(part))
      return (
        every(parts.map((part) => this.#fitsOne(source, part))) && (parts.length === target.parts.length || undefined)
      )
    }
    if (source.kind === 'intersection') {
      const verdict = some(source.parts.map((part) => this.#fitsOne(part, target)))
      return target.kind === 'object' && !isEmptyObject(target) ? undefined : verdict
    }
    if (!isPlain(source)) return undefined
    if (target.kind === 'object') return this.#fitsObject(source, target)
    if (target === NON_PRIMITIVE) return source.kind === 'object' || source.kind === 'array' || source === FUNCTION
    if (sortOf(source) !== sortOf(target)) return false
    if (source.kind === 'array' && target.kind === 'array') return this.#fitsArray(source, target)
    if (target.kind === 'literal') return source.kind === 'literal' && source.value === target.value
    if (target.kind !== 'template') return true
    if (source.kind === 'template') return undefined
    return source.kind === 'literal' && matches(target, source.value)
  }

  #fitsArray(source: ArrayShape, target: ArrayShape): Verdict {
    if (source.readonly && !target.readonly) return false
    const [only] = target.items
    if (only?.rest && target.items.length === 1) return this.fits(union(source.items.map(whenRead)), only.shape)
    if ([...source.items, ...target.items].some(({ optional, rest }) => optional || rest)) return undefined
    if (source.items.length !== target.items.length) return false
    return every(target.items.map(({ shape }, index) => this.fits(source.items[index]?.shape ?? shape, shape)))
  }

  #fitsObject(source: Shape, target: ObjectShape): Verdict {
    if (source === NULL || source === UNDEFINED) return false
    if (isEmptyObject(target)) return true
    if (source.kind !== 'object') return mayHaveProperties(source, target) ? undefined : false
    const names = [...target.properties.keys()]
    if (isWeak(target) && !names.some((name) => source.properties.has(name))) return undefined
    const verdicts = [...target.properties].map(([name, wanted]) => {
      const given = source.properties.get(name)
      if (!given) return name in Object.prototype || source.indexes.length ? undefined : wanted.optional
      return (wanted.optional || !given.optional) && this.#fitsProperty(given, wanted)
    })
    return every([...verdicts, ...target.indexes.map(() => undefined)])
  }

  #fitsProperty(given: Property, wanted: Property): Verdict {
    const verdict = this.fits(given.shape, whenRead(wanted))
    // A shape does not hold a function's parameters, so two functions cannot be compared.
    return verdict && optionsOf(wanted.shape).includes(FUNCTION) ? undefined : verdict
  }
}

function isPlain(shape: Shape): boolean {
  return shape.kind === 'object' || sortOf(shape) !== undefined
}

/** Whether a value that is not a plain object may have an object's properties, as a string has `length`. */
function mayHaveProperties(source: Shape, { properties, indexes }: ObjectShape): boolean {
  const { prototype } = PROTOTYPES[sortOf(source) as keyof typeof PROTOTYPES] ?? Object
  const has = ([name, { key }]: [string, Property]): boolean =>
    name in prototype || key.kind !== 'literal' || /^\d+$/.test(name)
  const hasItems = source === NON_PRIMITIVE || /string|array|function/.test(`${sortOf(source)}`)
  if (indexes.length && !hasItems) return false
  if (sortOf(source) === 'string' && indexes.some(({ key }) => key !== NUMBER)) return false
  const required = [...properties].filter(([, { optional }]) => !optional)
  if (required.length) return required.every(has)
  return source === NON_PRIMITIVE || source === FUNCTION || indexes.length > 0 || [...properties].some(has)
}

/** Whether an object lacks a property that another needs, or has one literal where the other takes only others. */
function isOtherTag(source: Shape, target: Shape): boolean {
  if (source.kind !== 'object' || target.kind !== 'object') return false
  return [...target.properties].some(([name, wanted]) => {
    const given = source.properties.get(name)
    if (!given) return !wanted.optional
    const tag = onlyOption(given.shape)
    return tag?.kind === 'literal' && isAssignable(tag, wanted.shape) === false
  })
}
