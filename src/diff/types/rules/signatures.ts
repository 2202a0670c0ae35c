import { quote } from '../../change.js'
import { type Compare, type Difference, type Finding, nested } from '../finding.js'
import { BOTH, GET, GIVE, NEITHER } from '../role.js'
import { KEYWORDS } from '../shapes/make.js'
import { resolve } from '../shapes/resolve.js'
import type { Call, Generic, Shape, Slot } from '../shapes/shape.js'
import { compareConstraints } from './constraints.js'
import { compareDefaults } from './defaults.js'
import { replaced } from './kinds.js'
import { pairedSlots, slotTypes } from './lists.js'
import { ADDED, NEW_AND_REQUIRED, NOW_OPTIONAL, NOW_REQUIRED, REMOVED } from './members.js'
import { alignTypeParameters } from './type-parameters.js'

const NEW_AND_UNTYPED: Difference = {
  ...NEW_AND_REQUIRED,
  says: (takes) => (takes ? 'is new, and may be required' : 'is new'),
  isUnproven: true,
}

/** Parameters are known by their positions, and have the opposite role to their function's. */
export function compareSignatures(compare: Compare, old: Generic<Call>, now: Generic<Call>): Finding[] {
  const { before, after, findings } = alignTypeParameters(compare, old, now, (call) =>
    call.slots.map(({ type }) => type),
  )
  const inParameter = (name: string, found: readonly Finding[]): Finding[] =>
    nested(found, { step: { to: 'parameter', name }, variance: GIVE })
  const ofParameters = pairedSlots(before.slots, after.slots).flatMap(([was, is], index) =>
    inParameter((is ?? was)?.name ?? `${index + 1}`, [
      ...compareSlots(compare, was, is),
      ...compareOrder(before.slots, after.slots, index),
    ]),
  )
  // With no `this` parameter, a function may be called on anything, and a callback knows nothing of what it is called on.
  const ofThis =
    before.self || after.self ? compare(before.self ?? KEYWORDS.unknown, after.self ?? KEYWORDS.unknown) : []
  return [
    ...findings,
    ...inParameter('this', ofThis),
    ...ofParameters,
    ...nested(compareResults(compare, before.result, after.result), { step: { to: 'result' } }),
  ]
}

function compareSlots(compare: Compare, old: Slot | undefined, now: Slot | undefined): Finding[] {
  const isRequired = ({ optional, rest }: Slot): boolean => !optional && !rest
  if (!old) return [!now || !isRequired(now) ? ADDED : now.isUntyped ? NEW_AND_UNTYPED : NEW_AND_REQUIRED]
  if (!now) return [REMOVED]
  const findings = [
    ...compare(...slotTypes(old, now)),
    ...compareDefaults(old.docs, now.docs),
    ...compareConstraints(old.docs, now.docs),
  ]
  if (isRequired(old) !== isRequired(now)) findings.push(isRequired(now) ? NOW_REQUIRED : NOW_OPTIONAL)
  else if (now.rest && !old.rest) findings.push({ breaks: NEITHER, says: 'may now be repeated' })
  for (const [name, docs] of now.optionDocs ?? []) {
    findings.push(...nested(compareDefaults(old.optionDocs?.get(name), docs), { step: { to: 'member', name } }))
  }
  return findings
}

/** A renamed parameter is no change, but two that trade places make the same call mean something else. */
function compareOrder(olds: readonly Slot[], news: readonly Slot[], index: number): Finding[] {
  const [was, is] = [olds[index]?.name, news[index]?.name]
  const from = olds.findIndex(({ name }) => name === is)
  // Names such as `a` and `arg1` say nothing of what a parameter means.
  const areTelling = [was, is].every((name) => name && !/^(?:.|arg\d+)$/.test(name))
  return was && areTelling && from > index && news[from]?.name === was
    ? [{ breaks: BOTH, says: `has traded places with ${quote(was)}` }]
    : []
}

/** Nobody uses a `void` result, and a callback with one may return anything. */
function compareResults(compare: Compare, before: Shape, after: Shape): readonly Finding[] {
  const [wasVoid, isVoid] = [before, after].map(
    (result) => !(result.kind === 'reference' && result.declaration.isClass) && resolve(result) === KEYWORDS.void,
  )
  if (wasVoid === isVoid) return compare(before, after)
  const takesAnything = after === KEYWORDS.any || after === KEYWORDS.unknown
  return [replaced([before.text, after.text], isVoid ? GET : takesAnything ? NEITHER : GIVE)]
}
