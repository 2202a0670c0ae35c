import { CASINGS } from '../../../model/type-expression/casings.js'
import { quote } from '../../change.js'
import { breaksFor, type Compare, type Difference, type Finding } from '../finding.js'
import { BOTH, GET, GIVE, NEITHER, type Role } from '../role.js'
import { itemOf } from '../shapes/computed.js'
import { BOOLEAN, hasNoMembers, KEYWORDS, outside } from '../shapes/make.js'
import { parentsOf } from '../shapes/outside-names.js'
import type { Shape } from '../shapes/shape.js'

/** How a type was written, and how it is written now. */
export type Texts = readonly [before: string, after: string]

/** Two types with no parts in common: the new one is wider, narrower or neither. */
export function compareKinds(compare: Compare, before: Shape, after: Shape, texts: Texts): Finding[] {
  if (before.kind === after.kind && before.text === after.text && (before.kind === 'literal' || before.text === 'this'))
    return []
  // `any` lets users do anything with what they get, so a truer type may stop their code from compiling.
  if (before === KEYWORDS.any)
    return [{ ...replaced(texts, after === KEYWORDS.unknown ? GET : BOTH), isUnproven: true }]
  if (after === KEYWORDS.any) return [replaced(texts, before === KEYWORDS.unknown ? NEITHER : GET)]
  const widens = isWithin(before, after, (wider) => !breaksFor(compare(wider, after), GIVE))
  const narrows = isWithin(after, before, (wider) => !breaksFor(compare(before, wider), GET))
  const isUnproven = !widens && !narrows && [before, after].some(isOpaque)
  return [{ ...replaced(texts, (widens ? NEITHER : GIVE) | (narrows ? NEITHER : GET)), isUnproven }]
}

export function replaced([before, after]: Texts, breaks: Role): Difference {
  if (before === after) return { breaks, says: `has another type, though it is still written ${quote(after)}` }
  return { breaks, says: (takes) => `${takes ? 'now takes' : 'is now'} ${quote(after)} instead of ${quote(before)}` }
}

function isWithin(inner: Shape, outer: Shape, fits: (wider: Shape) => boolean): boolean {
  if (inner === KEYWORDS.never || outer === KEYWORDS.unknown) return true
  const isEmptyObject = outer.kind === 'structure' && hasNoMembers(outer) && !outer.bases.length
  if (
    isEmptyObject &&
    !isOpaque(inner) &&
    !/^(?:null|undefined|void|unknown)$/.test(inner.text) &&
    inner.kind !== 'variable'
  )
    return true
  return widerTypesOf(inner).some(fits)
}

/** The nearest types that hold every value of a type. */
export function widerTypesOf(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case 'keyword':
      return shape === KEYWORDS.undefined ? [KEYWORDS.void] : []
    case 'literal':
      return shape.wider ? [shape.wider] : []
    case 'variable':
      return [shape.bound?.() ?? []].flat()
    case 'list':
      return [outside('Iterable', [itemOf(shape)]), outside('ArrayLike', [itemOf(shape)]), KEYWORDS.object]
    case 'structure':
      if (shape.calls.length || shape.constructs.length) return [outside('Function'), KEYWORDS.object]
      return shape.bases.length || hasNoMembers(shape) ? shape.bases : [KEYWORDS.object]
    case 'outside':
      return parentsOf(shape)
    case 'computed':
      if (shape.operator === 'unique') return [KEYWORDS.symbol]
      if (shape.operator === 'asserts') return [KEYWORDS.void]
      if (shape.operator === 'is') return [BOOLEAN]
      return shape.operator.startsWith('`') || CASINGS.has(shape.operator) ? [KEYWORDS.string] : []
    default:
      return []
  }
}

/** Whether the comparison cannot see what values a type holds. */
export function isOpaque({ kind }: Shape): boolean {
  return kind === 'outside' || kind === 'computed' || kind === 'intersection' || kind === 'reference'
}
