import { quote } from '../../change.js'
import { breaksFor, type Compare, changesMeaning, type Finding, nested } from '../finding.js'
import { BOTH, GET, GIVE } from '../role.js'
import type { Shape, Structure } from '../shapes/shape.js'
import { compareIndexes, compareMembers } from './members.js'
import { compareOverloads } from './overloads.js'

export function compareStructures(compare: Compare, before: Structure, after: Structure): Finding[] {
  return [
    ...compareOverloads(compare, before.calls, after.calls),
    ...nested(compareOverloads(compare, before.constructs, after.constructs), { step: { to: 'constructor' } }),
    ...compareMembers(compare, before, after),
    ...compareIndexes(compare, before.indexes, after.indexes),
    ...compareBases(compare, before.bases, after.bases),
  ]
}

/** A base whose members are not known may bring members that users rely on, and others that they must give. */
function compareBases(compare: Compare, olds: readonly Shape[], news: readonly Shape[]): Finding[] {
  const gained = new Set(news)
  const nameOf = (base: Shape): unknown =>
    base.kind === 'outside' ? base.name : base.kind === 'computed' ? base.operator : base
  const kept = olds.flatMap((old): readonly Finding[] => {
    const now =
      [...gained].find((each) => !changesMeaning(compare(old, each))) ??
      [...gained].find((each) => nameOf(each) === nameOf(old) || !breaksFor(compare(old, each), GET))
    if (!now) return [{ breaks: BOTH, says: `no longer extends ${quote(old.text)}`, isUnproven: true }]
    gained.delete(now)
    return compare(old, now)
  })
  return [
    ...kept,
    ...[...gained].map((now) => ({ breaks: GIVE, says: `now extends ${quote(now.text)}`, isUnproven: true })),
  ]
}
