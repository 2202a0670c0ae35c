import { type Compare, type Finding, nested } from '../finding.js'
import { BOTH, GET, GIVE, NEITHER } from '../role.js'
import { withUndefined } from '../shapes/make.js'
import type { List, Shape, Slot } from '../shapes/shape.js'
import { replaced } from './kinds.js'

/** Arrays and tuples differ in their lengths, in their items, and in whether they may be changed. */
export function compareLists(compare: Compare, before: List, after: List): Finding[] {
  const [olds, news] = [before.slots, after.slots]
  const texts = [before.text, after.text] as const
  const restAt = (slots: readonly Slot[]): number => slots.findIndex(({ rest }) => rest)
  const hasInnerRest = [olds, news].some((slots) => slots.slice(0, -1).some(({ rest }) => rest))
  if (hasInnerRest && (olds.length !== news.length || restAt(olds) !== restAt(news)))
    return [{ ...replaced(texts, BOTH), isUnproven: true }]
  const narrows = leastOf(news) > leastOf(olds) || mostOf(news) < mostOf(olds) || (before.readonly && !after.readonly)
  const widens = leastOf(news) < leastOf(olds) || mostOf(news) > mostOf(olds) || (!before.readonly && after.readonly)
  // Code that reads an item of a tuple no longer compiles if the tuple loses it.
  const losesItem = mostOf(news) < mostOf(olds)
  const items = pairedSlots(olds, news).flatMap(([old, now], index) =>
    old && now
      ? nested(compare(...slotTypes(old, now)), { step: { to: 'item', name: now.rest ? undefined : `${index}` } })
      : [],
  )
  return narrows || widens
    ? [replaced(texts, (narrows ? GIVE : NEITHER) | (widens || losesItem ? GET : NEITHER)), ...items]
    : items
}

/** The slots that take the value at each position. A rest slot takes all from its own on. */
export function pairedSlots(olds: readonly Slot[], news: readonly Slot[]): [Slot | undefined, Slot | undefined][] {
  const at = (slots: readonly Slot[], index: number): Slot | undefined =>
    slots[index] ?? slots.slice(-1).find(({ rest }) => rest)
  return Array.from({ length: Math.max(olds.length, news.length) }, (_, index) => [at(olds, index), at(news, index)])
}

/** The types of two slots, as they compare once it is settled which of them may be left out. */
export function slotTypes(old: Slot, now: Slot): [Shape, Shape] {
  const isExempt = (slot: Slot, other: Slot): boolean => slot.optional || (other.optional && !slot.rest)
  return [
    isExempt(old, now) ? withUndefined(old.type) : old.type,
    isExempt(now, old) ? withUndefined(now.type) : now.type,
  ]
}

export function leastOf(slots: readonly Slot[]): number {
  return slots.filter(({ optional, rest }) => !optional && !rest).length
}

export function mostOf(slots: readonly Slot[]): number {
  return slots.some(({ rest }) => rest) ? Infinity : slots.length
}
