import { quoteEither } from '../../change.js'
import { breaksFor, type Compare, changesMeaning, type Finding, nested } from '../finding.js'
import { BOTH, GET, GIVE, NEITHER } from '../role.js'
import { union } from '../shapes/make.js'
import { resolve } from '../shapes/resolve.js'
import type { Shape } from '../shapes/shape.js'
import { isOpaque, replaced, type Texts, widerTypesOf } from './kinds.js'

/** Each old option of a union must still be taken, and each new one must be something that users already expect. */
export function compareUnions(
  compare: Compare,
  olds: readonly Shape[],
  news: readonly Shape[],
  texts: Texts,
): Finding[] {
  const { findings, lost, gained } = matchTwins(compare, olds, news)
  const wholes = (shape: Shape): readonly Shape[] =>
    /variable|computed/.test(resolve(shape).kind) ? widerTypesOf(resolve(shape)) : []
  const refused = lost.filter(
    (old) =>
      news.filter((now) => !areSimple(old, now)).every((now) => breaksFor(compare(old, now), GIVE)) &&
      wholes(old).every((wider) => breaksFor(compare(wider, union(news)), GIVE)),
  )
  const unexpected = gained.filter(
    (now) =>
      olds.filter((old) => !areSimple(now, old)).every((old) => breaksFor(compare(old, now), GET)) &&
      wholes(now).every((wider) => breaksFor(compare(union(olds), wider), GET)),
  )
  const rewritten = new Set<Shape>()
  for (const old of lost) {
    const isOnlyPair = lost.length === 1 && gained.length === 1 && (old.kind !== 'literal' || olds.length === 1)
    const now = gained.find((each) => !rewritten.has(each) && (isOnlyPair || areAlike(old, each)))
    if (!now) continue
    const mask = (refused.includes(old) ? GIVE : NEITHER) | (unexpected.includes(now) ? GET : NEITHER)
    findings.push(...nested(compare(old, now), { mask }))
    rewritten.add(old).add(now)
  }
  const [gone, come] = [refused, unexpected].map((options) => options.filter((option) => !rewritten.has(option))) as [
    Shape[],
    Shape[],
  ]
  if (!gone.length && !come.length) return findings
  const isUnproven =
    gone.length > 0 && come.length > 0 && [...gone, ...come].some((option) => isOpaque(resolve(option)))
  // A list of options would mislead where one was merely widened or narrowed, or where nothing is left of the old type.
  if (
    gone.length + come.length < lost.length + gained.length - rewritten.size ||
    (lost.length === olds.length && !rewritten.size)
  )
    return [
      ...findings,
      { ...replaced(texts, (gone.length ? GIVE : NEITHER) | (come.length ? GET : NEITHER)), isUnproven },
    ]
  if (gone.length)
    findings.push({
      breaks: GIVE,
      isUnproven,
      says: (takes) => `${takes ? 'no longer takes' : 'can no longer be'} ${listed(gone)}`,
    })
  if (come.length)
    findings.push({
      breaks: GET,
      isUnproven,
      says: (takes) => `${takes ? 'now also takes' : 'can now also be'} ${listed(come)}`,
    })
  return findings
}

/** Sets aside the options that are on both sides, or that changed in a way that breaks nobody. */
function matchTwins(
  compare: Compare,
  olds: readonly Shape[],
  news: readonly Shape[],
): { findings: Finding[]; lost: Shape[]; gained: Shape[] } {
  const keyOf = (option: Shape): Shape | string => (option.kind === 'literal' ? option.text : option)
  const [oldKeys, newKeys] = [new Set(olds.map(keyOf)), new Set(news.map(keyOf))]
  const lost = new Set(olds.filter((old) => !newKeys.has(keyOf(old))))
  const gained = new Set(news.filter((now) => !oldKeys.has(keyOf(now))))
  const findings: Finding[] = []
  for (const isTwin of [
    (found: readonly Finding[]) => !changesMeaning(found),
    (found: readonly Finding[]) => !breaksFor(found, BOTH),
  ]) {
    for (const old of [...lost].filter(({ kind }) => kind !== 'literal')) {
      const candidates = [...gained].sort((a, b) => Number(b.text === old.text) - Number(a.text === old.text))
      const twin = candidates.find((now) => isTwin(compare(old, now)))
      if (!twin) continue
      findings.push(...compare(old, twin))
      lost.delete(old)
      gained.delete(twin)
    }
  }
  return { findings, lost: [...lost], gained: [...gained] }
}

/** Whether both are plain literals. Two that differ cannot hold each other, so they need no comparing. */
function areSimple(inner: Shape, outer: Shape): boolean {
  return inner.kind === 'literal' && outer.kind === 'literal' && inner.wider?.kind !== 'literal'
}

/** Whether two options look like versions of each other, so that their details are worth telling. */
function areAlike(old: Shape, now: Shape): boolean {
  const [before, after] = [resolve(old), resolve(now)]
  if (before.kind === 'outside' && after.kind === 'outside') return before.name === after.name
  if (before.kind !== 'structure' || after.kind !== 'structure') return before.kind === 'list' && after.kind === 'list'
  if (old.kind === 'reference' && now.kind === 'reference') return old.declaration.name === now.declaration.name
  const shared = [...before.fields].flatMap(([key, { type }]) => {
    const other = after.fields.get(key)?.type
    return other ? { isOtherTag: type.kind === 'literal' && other.kind === 'literal' && type.text !== other.text } : []
  })
  return shared.length
    ? !shared.some(({ isOtherTag }) => isOtherTag)
    : before.calls.length > 0 && after.calls.length > 0
}

function listed(options: readonly Shape[]): string {
  const texts = options.map(({ text }) => text)
  const isBoolean = texts.includes('true') && texts.includes('false')
  return quoteEither(texts.map((text) => (isBoolean && /^(?:true|false)$/.test(text) ? 'boolean' : text)))
}
