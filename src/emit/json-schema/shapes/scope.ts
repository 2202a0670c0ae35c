import type { TypeNode } from '../../../model/type-expression/tree.js'
import type { LazyShape, Shape } from './shape.js'

/** What a type parameter, or the key of a mapped type, stands for. */
export interface Binding {
  readonly shape: Shape
  /** Gives `T` for a name that is declared as a `keyof T`. A mapped type over it keeps the modifiers of `T`. */
  readonly keyOf?: () => Shape
}

/** The place of a type expression, which decides what its names mean. */
export interface Scope {
  evaluate(node: TypeNode): Shape
  /** Evaluates a type when its shape is first needed. */
  later(make: () => Shape): LazyShape
  binding(name: string): Binding | undefined
  with(name: string, binding: Binding): Scope
  /** Gives up on a type. `bound` must take all of its values, and takes any value by default. */
  widen(node: TypeNode, bound?: Shape): Shape
}
