import type { CommandArgument } from '../../../model/arguments.js'
import { defaultWords } from '../../../model/program.js'
import { quote } from '../../change.js'
import { type ArgumentRule, type Verdict, when } from '../rule.js'

/** A line that leaves an argument out must still work, and give it the same value. */
export const absence: ArgumentRule = (old, now) => {
  const ofVariable: Verdict[] =
    old.env === now.env
      ? []
      : old.env
        ? [['major', `is no longer read from ${quote(`$${old.env}`)}`]]
        : [['minor', `can now be set by ${quote(`$${now.env}`)}`]]
  if (mustBeGiven(old) || mustBeGiven(now))
    return [
      ...ofVariable,
      ...when(!mustBeGiven(old), 'major', 'is now required'),
      ...when(!mustBeGiven(now), 'minor', 'is no longer required'),
    ]
  const [was, is] = [defaultOf(old), defaultOf(now)]
  const says =
    is === undefined
      ? `no longer defaults to ${quote(was ?? '')}`
      : `now defaults to ${quote(is)}${was === undefined ? '' : ` instead of ${quote(was)}`}`
  return [...ofVariable, ...when(was !== is, 'major', says)]
}

export function mustBeGiven(argument: CommandArgument): boolean {
  return argument.required && argument.default === undefined
}

/** A default in one spelling. A switch that is off by default is like one that has none, unless it can be negated. */
function defaultOf(argument: CommandArgument): string | undefined {
  const { type, count, negatable } = argument
  const words = defaultWords(argument).map((word) =>
    type === 'boolean' ? `${/^(?:true|yes|on|1)$/i.test(word)}` : word,
  )
  const isOff = (type === 'boolean' || count) && !negatable && /^(?:false|0)$/.test(words.join())
  return words.length && !isOff ? words.join(', ') : undefined
}
