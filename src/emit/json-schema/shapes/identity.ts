import { LIMITS } from '../../../diagnostics/limits.js'
import { memoize } from '../../../js-utils/memoize.js'
import { noted, type Shape, union } from './shape.js'

/** A type argument without the description and the default of the property that it was taken from. */
export function asArgument(shape: Shape, depth = 0): Shape {
  const inner = (of: Shape | undefined): Shape => (of && depth < LIMITS.nesting ? asArgument(of, depth + 1) : shape)
  if (shape.kind === 'lazy') return shape.key === undefined ? inner(shape.open()) : shape
  if (shape.kind === 'noted') return noted(inner(shape.of), { constraints: shape.notes.constraints })
  return shape.kind === 'union' && depth === 0 ? union(shape.members.map(inner)) : shape
}

/** Numbers shapes, so that two type arguments which are made alike give one definition. */
export class Identities {
  readonly #numbers = new Map<string | Shape, number>()

  readonly of: (shape: Shape) => number = memoize((shape: Shape) => {
    const parts = this.#partsOf(shape)
    const key = parts === undefined ? shape : JSON.stringify([shape.kind, parts])
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.#numbers.size)
    return this.#numbers.get(key) as number
  })

  /** What a shape is made of, or `undefined` if it is only the same as itself. */
  #partsOf(shape: Shape): unknown {
    switch (shape.kind) {
      case 'literal':
      case 'template':
        return shape
      case 'union':
        return shape.members.map(this.of)
      case 'intersection':
        return shape.parts.map(this.of)
      case 'array':
        return [shape.readonly, shape.items.map((item) => [this.of(item.shape), !!item.optional, !!item.rest])]
      case 'noted':
        return [this.of(shape.of), shape.notes]
      case 'wider':
        return [this.of(shape.bound), shape.mention?.text]
      case 'object':
        return shape.spelling
      default:
        return undefined
    }
  }
}
