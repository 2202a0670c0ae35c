import type { CommandArgument } from '../../model/arguments.js'
import { flagsOf, positionalsOf, spellingsOf } from '../../model/program.js'
import { type ArgumentRule, type Verdict, without } from './rule.js'
import { absence, mustBeGiven } from './rules/absence.js'
import { action, help } from './rules/help.js'
import { positions, takesFromList } from './rules/positions.js'
import { relations } from './rules/relations.js'
import { spellings, takenSpellings } from './rules/spellings.js'
import { values } from './rules/values.js'
import { words } from './rules/words.js'

const RULES: readonly ArgumentRule[] = [spellings, positions, words, values, absence, relations, action, help]

/** The changes in all that can be typed in one command, by the old argument, or else the new one. */
export function compareArguments(
  olds: readonly CommandArgument[],
  news: readonly CommandArgument[],
): [CommandArgument, Verdict[]][] {
  const heirs = new Map([
    ...pairFlags(flagsOf(olds), flagsOf(news)),
    ...pairPositionals(positionalsOf(olds), positionalsOf(news)),
  ])
  const kept = olds.map((old): [CommandArgument, Verdict[]] => {
    const now = heirs.get(old)
    if (!now) return [old, [['major', 'was removed']]]
    // A flag that was named `no-cache` and is now the negation of `cache` has the opposite value and the same meaning.
    const isNowNegation = now.negatable && old.name === `no-${now.name}` && old.type === 'boolean'
    return [old, (isNowNegation ? [spellings] : RULES).flatMap((rule) => rule(old, now, { olds, news, heirs }))]
  })
  return [
    ...kept,
    ...without(news, [...heirs.values()]).map((now): [CommandArgument, Verdict[]] => [now, addition(now, olds)]),
  ]
}

function addition(now: CommandArgument, olds: readonly CommandArgument[]): Verdict[] {
  if (mustBeGiven(now)) return [['major', 'is new, and is required']]
  if (takesFromList(now, olds)) return [['major', 'is new, and takes a word from the list before it']]
  return [['minor', 'is new'], ...(now.positional ? [] : takenSpellings(spellingsOf(now), olds))]
}

/** A flag is the one that its name now leads to, or else one that has another of its spellings. */
function pairFlags(
  olds: readonly CommandArgument[],
  news: readonly CommandArgument[],
): Map<CommandArgument, CommandArgument> {
  const heirs = new Map<CommandArgument, CommandArgument>()
  for (const spellingsToTry of [({ name }: CommandArgument) => [`--${name}`], spellingsOf]) {
    for (const old of olds.filter((flag) => !heirs.has(flag))) {
      const wanted = spellingsToTry(old)
      const heir = without(news, [...heirs.values()]).find((now) =>
        spellingsOf(now).some((spelling) => wanted.includes(spelling)),
      )
      if (heir) heirs.set(old, heir)
    }
  }
  return heirs
}

/** A positional is the one of its name, or else the one in its place, since nobody types the name. */
function pairPositionals(
  olds: readonly CommandArgument[],
  news: readonly CommandArgument[],
): [CommandArgument, CommandArgument][] {
  return olds.flatMap((old, index) => {
    const inPlace = olds.some(({ name }) => name === news[index]?.name) ? undefined : news[index]
    const heir = news.find(({ name }) => name === old.name) ?? inPlace
    return heir ? [[old, heir] as [CommandArgument, CommandArgument]] : []
  })
}
