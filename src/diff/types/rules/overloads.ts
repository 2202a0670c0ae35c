import { quote } from '../../change.js'
import { breaksFor, type Compare, changesMeaning, type Finding, reached } from '../finding.js'
import { BOTH, GET, GIVE, NEITHER } from '../role.js'
import { KEYWORDS, variablesFor } from '../shapes/make.js'
import { optionsOf, resolve } from '../shapes/resolve.js'
import type { Call, Generic, Shape, Slot } from '../shapes/shape.js'
import { leastOf, mostOf, pairedSlots, slotTypes } from './lists.js'
import { compareSignatures } from './signatures.js'

type Overload = Generic<Call>

/** Every call that an old signature allowed must be allowed by a new one, and must give what it gave. */
export function compareOverloads(compare: Compare, olds: readonly Overload[], news: readonly Overload[]): Finding[] {
  if (!olds.length) return news.length ? [{ breaks: GIVE, says: 'can now be called' }] : []
  if (!news.length) return [{ breaks: BOTH, says: 'can no longer be called' }]
  const rows = olds.map((old) => ({
    old,
    pairs: news.map((now) => pairOf(compare, old, now)),
  }))
  const served = new Set<Overload>()
  const findings = rows.flatMap(({ old, pairs }, index): Finding[] => {
    const heir =
      nearestFirst(pairs, index).find((pair) => !changesMeaning(pair.findings)) ??
      pairs.find((pair) => !breaksFor(pair.findings, GET)) ??
      (news.length >= olds.length ? pairs.toSorted((a, b) => countOf(a.findings) - countOf(b.findings))[0] : undefined)
    if (!heir) return [{ breaks: GET, says: `can no longer be called with ${quote(parametersOf(old))}` }]
    served.add(heir.now)
    // TypeScript takes the first signature that fits, so one that is now ahead may take over some calls.
    const wasAhead = (at: number): boolean =>
      nearestFirst(rows.slice(0, index), at).some((row) => !breaksFor(row.pairs[at]?.findings ?? [], GET))
    const rival = pairs
      .slice(0, pairs.indexOf(heir))
      .find(({ now }, at) => !wasAhead(at) && takesOver(compare, old, now))
    const says = `may now give another result when it is called with ${quote(parametersOf(old))}`
    return rival ? [...heir.findings, { breaks: GET, says, isUnproven: true }] : heir.findings
  })
  const added = news.flatMap((now, at) => {
    if (served.has(now)) return []
    const isMet = rows.some(({ pairs }) => !breaksFor(pairs[at]?.findings ?? [], GIVE))
    return { breaks: isMet ? NEITHER : GIVE, says: `can now also be called with ${quote(parametersOf(now))}` }
  })
  return [...findings, ...added]
}

/** Signatures that have nothing to do with each other are costly to compare, so a pair is compared only on demand. */
function pairOf(compare: Compare, old: Overload, now: Overload): { now: Overload; findings: Finding[] } {
  let findings: Finding[] | undefined
  return {
    now,
    get findings() {
      findings ??= compareSignatures(compare, old, now)
      return findings
    },
  }
}

/** Most signatures keep their place, so the search for one starts there. */
function nearestFirst<T>(items: readonly T[], index: number): T[] {
  return [...items.slice(index), ...items.slice(0, index)]
}

function countOf(findings: readonly Finding[]): number {
  return [...reached(findings, GET)].filter(({ difference, role }) => difference.breaks & role).length
}

function callOf(overload: Overload): Call {
  return overload.at(variablesFor(overload)).value
}

function parametersOf(overload: Overload): string {
  const spell = ({ type, optional, rest }: Slot): string =>
    rest ? `...${type.text}[]` : `${type.text}${optional ? '?' : ''}`
  return `(${callOf(overload).slots.map(spell).join(', ')})`
}

/** Whether a new signature may fit a call that an old one took, and gives something else. */
function takesOver(compare: Compare, old: Overload, now: Overload): boolean {
  const variables = variablesFor(old)
  const [before, after] = [
    old.at(variables).value,
    now.at(now.parameters.length > variables.length ? variablesFor(now) : variables).value,
  ]
  const count = Math.max(leastOf(before.slots), leastOf(after.slots))
  if (count > Math.min(mostOf(before.slots), mostOf(after.slots))) return false
  const slots = pairedSlots(before.slots, after.slots).slice(0, count)
  return (
    slots.every(([a, b]) => a && b && overlap(...slotTypes(a, b))) &&
    breaksFor(compare(before.result, after.result), GET)
  )
}

/** Whether a value that users would give for one type may also fit another. */
function overlap(first: Shape, second: Shape, depth = 0): boolean {
  const others = optionsOf(second).map(resolve)
  return optionsOf(first)
    .map(resolve)
    .some((a) => others.some((b) => overlapAlone(a, b, depth)))
}

function overlapAlone(a: Shape, b: Shape, depth: number): boolean {
  const isOpen = (shape: Shape): boolean =>
    shape === KEYWORDS.any || shape === KEYWORDS.unknown || /variable|computed/.test(shape.kind)
  const isOf = (shape: Shape | undefined, wider: Shape): boolean =>
    !!shape && (shape.text === wider.text || (shape.kind === 'literal' && isOf(shape.wider, wider)))
  if (isOpen(a) || isOpen(b) || isOf(a, b) || isOf(b, a)) return true
  if (a.kind !== 'structure' || b.kind !== 'structure') return a.kind === 'list' && b.kind === 'list'
  if (!a.calls.length !== !b.calls.length) return false
  return [...b.fields].every(([key, { type, optional }]) => {
    const field = a.fields.get(key)
    return optional || (!!field && (depth > 0 || overlap(field.type, type, depth + 1)))
  })
}
