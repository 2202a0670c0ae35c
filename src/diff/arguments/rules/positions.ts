import type { CommandArgument } from '../../../model/arguments.js'
import { positionalsOf } from '../../../model/program.js'
import { type ArgumentRule, when } from '../rule.js'
import { mustBeGiven } from './absence.js'

/** A positional must keep its place, and get the same words of a line. */
export const positions: ArgumentRule = (old, now, { olds, news }) => {
  if (!old.positional) return []
  const [was, is] = [positionalsOf(olds), positionalsOf(news)]
  const [from, to] = [was.indexOf(old), is.indexOf(now)]
  if (from !== to) return [['major', `has moved from position ${from + 1} to ${to + 1}`]]
  // The positionals after a list take its last words, and those that are required are served first.
  const sharesWords = was.length > 1 && is.some(({ multiple }, index) => multiple && index < is.length - 1)
  const isServedOtherwise = old.multiple !== now.multiple || old.required !== now.required
  return when(
    sharesWords && isServedOtherwise && !(mustBeGiven(now) && !mustBeGiven(old)),
    'major',
    'now shares out the words differently with the positionals beside it',
  )
}

/** Whether a new positional takes a word that went to a list before it. */
export function takesFromList(added: CommandArgument, olds: readonly CommandArgument[]): boolean {
  return added.positional && positionalsOf(olds).some(({ multiple }) => multiple)
}
