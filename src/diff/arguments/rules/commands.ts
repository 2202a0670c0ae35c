import type { Subcommand } from '../../../model/arguments.js'
import { positionalsOf } from '../../../model/program.js'
import { quote, quoteEither } from '../../change.js'
import { type Verdict, when, without } from '../rule.js'

type Parent = Pick<Subcommand, 'arguments' | 'commands'>

export function namesOf({ name, aliases = [] }: Subcommand): string[] {
  return [name, ...aliases]
}

/** Each name of a command must still lead to it, and a bare line to the same default command. */
export function compareCommand(old: Subcommand, now: Subcommand, oldParent: Parent): Verdict[] {
  const [lost, gained] = [without(namesOf(old), namesOf(now)), without(namesOf(now), namesOf(old))]
  return [
    ...when(lost.length, 'major', `can no longer be typed as ${quoteEither(lost)}`),
    ...when(gained.length, 'minor', `can now be typed as ${quoteEither(gained)}`),
    ...takenWords(gained, oldParent),
    ...when(
      !old.default !== !now.default,
      'major',
      `${now.default ? 'now' : 'no longer'} runs when no command is named`,
    ),
  ]
}

export function addedCommand(now: Subcommand, oldParent: Parent): Verdict[] {
  const isDefault = now.default && oldParent.commands.length > 0
  return [
    isDefault ? ['major', 'is new, and runs when no command is named'] : ['minor', 'is new'],
    ...takenWords(namesOf(now), oldParent),
  ]
}

/** A new name of a command must not be a word that a positional took. */
function takenWords(words: readonly string[], parent: Parent): Verdict[] {
  const fallback = parent.commands.find((command) => command.default)
  const [first] = positionalsOf(parent.arguments)
  const taken = words.filter(
    (word) => first?.type === 'string' && (!first.choices.length || first.choices.includes(word)),
  )
  return [
    ...when(
      taken.length,
      'major',
      `takes over the word ${quoteEither(taken)}, which was a value of ${quote(`<${first?.name}>`)}`,
    ),
    ...(fallback ? takenWords(words, fallback) : []),
  ]
}
