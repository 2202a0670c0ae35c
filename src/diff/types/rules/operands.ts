import { type Compare, type Finding, nested } from '../finding.js'
import { BOTH, GET, NEITHER, type Role } from '../role.js'
import { freeVariables } from '../shapes/make.js'
import { areSameOutside, varianceOfOutside } from '../shapes/outside-names.js'
import type { Shape } from '../shapes/shape.js'
import { replaced } from './kinds.js'

/** Two types whose values are not known are compared by their operands, if they are made from those in the same way. */
export function compareOperands(compare: Compare, before: Shape, after: Shape): Finding[] | undefined {
  const inPairs = (olds: readonly Shape[], news: readonly Shape[], varianceAt: (index: number) => Role): Finding[] => {
    const findings = olds.flatMap((old, index) => {
      const variance = varianceAt(index)
      return nested(compare(old, news[index] ?? old), { variance, isUnproven: variance === BOTH })
    })
    const recounted = { ...replaced([before.text, after.text], BOTH), isUnproven: true }
    return olds.length === news.length ? findings : [...findings, recounted]
  }
  if (before.kind === 'outside' && after.kind === 'outside' && areSameOutside(before, after)) {
    // TypeScript writes out the defaults of a standard type's arguments in some places and not in others.
    const count = varianceOfOutside(after, 0) === GET ? Math.min(before.args.length, after.args.length) : Infinity
    return inPairs(before.args.slice(0, count), after.args.slice(0, count), (index) => varianceOfOutside(after, index))
  }
  if (
    before.kind === 'computed' &&
    after.kind === 'computed' &&
    before.operator === after.operator &&
    before.declares === after.declares
  ) {
    const variables = freeVariables(after.declares)
    return inPairs(before.operands(variables), after.operands(variables), (index) => after.variances[index] ?? BOTH)
  }
  if (before.kind === 'intersection' && after.kind === 'intersection')
    return inPairs(before.parts, after.parts, () => GET)
  const [was, is] = [before, after].map(withoutReadonly) as [Shape, Shape]
  if (was !== before || is !== after) return [...compare(was, is), replaced([before.text, after.text], NEITHER)]
  // Only an alias that stands for itself is still a name here.
  return before.kind === 'reference' && after.kind === 'reference' ? [] : undefined
}

/** An unconstrained `T` has no member that code could assign to, so `Readonly<T>` is the same as `T`. */
function withoutReadonly(shape: Shape): Shape {
  const [inner] = shape.kind === 'computed' && shape.operator === 'Readonly' ? shape.operands([]) : []
  return inner && isUnconstrained(inner) ? inner : shape
}

function isUnconstrained(shape: Shape): boolean {
  if (shape.kind === 'variable') return !shape.bound?.()
  return shape.kind === 'computed' && shape.operands(freeVariables(shape.declares)).slice(0, 1).some(isUnconstrained)
}
