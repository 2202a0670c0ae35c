import type { CommandArgument } from '../../../model/arguments.js'
import { quote, quoteEither } from '../../change.js'
import { type ArgumentRule, labelOf, type Verdict, when, without } from '../rule.js'
import { mustBeGiven } from './absence.js'

/** Arguments that went together must still do so, and must set no more and no less than they did. */
export const relations: ArgumentRule = (old, now, { olds, news, heirs }) => {
  const pairs = [...heirs]
  const excludes = (a: CommandArgument, b: CommandArgument): boolean =>
    !!(a.conflicts?.includes(b.name) || b.conflicts?.includes(a.name))
  // A conflict holds both ways, and is reported for the argument that declares it.
  const barred = pairs.flatMap(([was, is]) =>
    now.conflicts?.includes(is.name) && !excludes(old, was) ? labelOf(is) : [],
  )
  const allowed = pairs.flatMap(([was, is]) =>
    old.conflicts?.includes(was.name) && !excludes(now, is) ? labelOf(is) : [],
  )
  const neededBefore = olds.flatMap((was) => (old.requires?.includes(was.name) ? (heirs.get(was) ?? []) : []))
  const alwaysGiven = pairs.flatMap(([was, is]) =>
    mustBeGiven(was) && was.type !== 'boolean' && !was.negatable && !was.count ? is : [],
  )
  const needed = news.filter(({ name }) => now.requires?.includes(name))
  const [demanded, spared] = [without(needed, [...neededBefore, ...alwaysGiven]), without(neededBefore, needed)]
  const renamed = new Map(
    pairs.flatMap(([was, is]) => ['', 'no-'].map((prefix) => [prefix + was.name, prefix + is.name] as const)),
  )
  const setBefore = (old.implies ?? []).map((text) => text.replace(/^[^=]+/, (name) => renamed.get(name) ?? name))
  const [set, unset] = [without(now.implies ?? [], setBefore), without(setBefore, now.implies ?? [])]
  return [
    ...when(barred.length, 'major', `can no longer be used with ${quoteEither(barred)}`),
    ...demanded.map((other): Verdict => ['major', `now requires ${quote(labelOf(other))}`]),
    ...set.map((text): Verdict => ['major', `now also sets ${quote(`--${text}`)}`]),
    ...when(unset.length, 'major', `no longer sets ${quoteEither(unset.map((text) => `--${text}`))}`),
    ...when(allowed.length, 'minor', `can now be used with ${quoteEither(allowed)}`),
    ...when(spared.length, 'minor', `no longer requires ${quoteEither(spared.map(labelOf))}`),
  ]
}
