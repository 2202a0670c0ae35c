import { takesValue } from '../../../model/program.js'
import { quote } from '../../change.js'
import { type ArgumentRule, type Verdict, when } from '../rule.js'

/** An argument must take the same words of a line, and make the same of being repeated. */
export const words: ArgumentRule = (old, now) => {
  if (!old.positional && takesValue(old) !== takesValue(now))
    return [['major', takesValue(now) ? 'now takes a value' : 'no longer takes a value']]
  const verdicts: Verdict[] = []
  if (!old.count !== !now.count)
    verdicts.push(['major', `${now.count ? 'now' : 'no longer'} counts how often it is given`])
  if (!old.variadic !== !now.variadic)
    verdicts.push(['major', `${now.variadic ? 'now' : 'no longer'} takes all the words up to the next flag`])
  if (old.delimiter !== now.delimiter)
    verdicts.push([
      'major',
      now.delimiter
        ? `now splits its value at ${quote(now.delimiter)}`
        : `no longer splits its value at ${quote(old.delimiter ?? '')}`,
    ])
  if (old.multiple && !now.multiple) verdicts.push(['major', 'no longer takes several values'])
  if (!old.multiple && now.multiple)
    verdicts.push(
      old.positional
        ? ['minor', 'now takes several values']
        : ['major', 'now keeps every value when it is repeated, and not only the last'],
    )
  if (old.implied === undefined)
    return [...verdicts, ...when(now.implied !== undefined, 'minor', 'may now stand without a value')]
  if (now.implied === undefined) return [...verdicts, ['major', 'now needs a value']]
  return [
    ...verdicts,
    ...when(
      old.implied !== now.implied,
      'major',
      `now means ${quote(now.implied)} without a value, instead of ${quote(old.implied)}`,
    ),
  ]
}
