import type { NamedFlag } from '../../../argv/command-line.js'
import { flagsIn } from '../../../argv/spelling.js'
import type { CommandArgument } from '../../../model/arguments.js'
import { flagsOf, spellingsOf, takesValue } from '../../../model/program.js'
import { quote, quoteEither } from '../../change.js'
import { type ArgumentRule, type Verdict, when, without } from '../rule.js'

/** Each way to type a flag must go on working. */
export const spellings: ArgumentRule = (old, now, { olds }) => {
  if (old.positional) return []
  const [lost, gained] = [without(spellingsOf(old), spellingsOf(now)), without(spellingsOf(now), spellingsOf(old))]
  return [
    ...when(lost.length, 'major', `can no longer be typed as ${quoteEither(lost)}`),
    ...when(gained.length, 'minor', `can now be typed as ${quoteEither(gained)}`),
    ...takenSpellings(gained, without(olds, [old])),
  ]
}

/** A new spelling such as `-vq` must not be one that the parser already read as other flags. */
export function takenSpellings(added: readonly string[], olds: readonly CommandArgument[]): Verdict[] {
  const known = flagsOf(olds).map((flag): NamedFlag => [flag.name, { short: flag.short, boolean: !takesValue(flag) }])
  return added.flatMap((spelling) =>
    when(flagsIn(known, spelling).length, 'major', `takes over ${quote(spelling)}, which meant something else`),
  )
}
