import type { CommandArgument } from '../../../model/arguments.js'
import { takesValue } from '../../../model/program.js'
import { quoteEither } from '../../change.js'
import { type ArgumentRule, type Verdict, when } from '../rule.js'

/** Each value that an argument took must still be taken. */
export const values: ArgumentRule = (old, now) => {
  if (!old.positional && !(takesValue(old) && takesValue(now))) return []
  if (old.type !== now.type)
    return [[isWiderType(old, now) ? 'minor' : 'major', `now takes a ${now.type} instead of a ${old.type}`]]
  const refused = old.choices.filter((choice) => accepts(old, choice) && !accepts(now, choice))
  const added = now.choices.filter((choice) => accepts(now, choice) && !accepts(old, choice))
  if (!old.choices.length)
    return now.choices.length ? [['major', `now takes only ${quoteEither(now.choices)}`]] : ranges(old, now)
  // A flag with an optional value leaves alone a word that is none of its choices.
  const [level, danger] =
    old.implied === undefined ? (['minor', ''] as const) : (['major', ', even as the word after it'] as const)
  return [
    ...when(refused.length, 'major', `no longer takes ${quoteEither(refused)}`),
    ...when(added.length, level, `now also takes ${quoteEither(added)}${danger}`),
    ...when(!now.choices.length, level, `is no longer limited to ${quoteEither(old.choices)}${danger}`),
  ]
}

function isWiderType(old: CommandArgument, now: CommandArgument): boolean {
  if (old.type === 'boolean' || now.type === 'boolean' || (old.implied !== undefined && old.choices.length))
    return false
  // A number has many spellings, so only any string holds them all.
  if (now.type === 'string') return !now.choices.length
  return old.choices.length > 0 && old.choices.every((choice) => accepts(now, choice))
}

function accepts({ type, choices, integer, min = -Infinity, max = Infinity }: CommandArgument, text: string): boolean {
  if (type !== 'number') return !choices.length || choices.includes(text)
  const value = Number(text)
  const isListed = !choices.length || choices.some((choice) => Number(choice) === value)
  return isListed && value >= min && value <= max && (!integer || Number.isInteger(value))
}

function ranges(old: CommandArgument, now: CommandArgument): Verdict[] {
  const [{ min: least = -Infinity, max: most = Infinity }, { min = -Infinity, max = Infinity }] = [old, now]
  return [
    ...when(min > least, 'major', `no longer takes a number below ${min}`),
    ...when(max < most, 'major', `no longer takes a number above ${max}`),
    ...when(now.integer && !old.integer, 'major', 'no longer takes a fraction'),
    ...when(min < least, 'minor', `now takes a number below ${least}`),
    ...when(max > most, 'minor', `now takes a number above ${most}`),
    ...when(old.integer && !now.integer, 'minor', 'now takes a fraction'),
  ]
}
