import { COMPLETIONS, type CommandArgument } from '../../model/arguments.js'
import { allArguments, type Program, takesValue } from '../../model/program.js'
import { didYouMean } from '../../text/suggest.js'
import type { Reporter } from './reporter.js'

type Attribute = keyof CommandArgument

/** The attributes that say something of a value, which a boolean and a count do not take. */
const OF_A_VALUE: readonly Attribute[] = ['implied', 'variadic', 'delimiter', 'placeholder', 'complete']
const OF_A_NUMBER: readonly Attribute[] = ['integer', 'min', 'max']

/** The kinds of argument that rule some attributes out. The first kind that rules out an attribute is reported. */
const KINDS: readonly { name: string; is: (argument: CommandArgument) => unknown; lacks: readonly Attribute[] }[] = [
  { name: 'is a positional', is: ({ positional }) => positional, lacks: ['negatable', 'count', 'implied', 'action'] },
  {
    name: 'has an action',
    is: ({ action }) => action,
    lacks: ['count', 'negatable', 'required', 'env', 'default', ...OF_A_VALUE, 'multiple'],
  },
  { name: 'is a count', is: ({ count }) => count, lacks: ['choices', 'required', ...OF_A_VALUE, 'multiple'] },
  { name: 'is a string', is: ({ type }) => type === 'string', lacks: ['count', 'action', ...OF_A_NUMBER] },
  { name: 'is a number', is: ({ type }) => type === 'number', lacks: ['action'] },
  { name: 'is a boolean', is: ({ type }) => type === 'boolean', lacks: ['choices', ...OF_A_NUMBER] },
  { name: 'is a boolean', is: (argument) => !argument.positional && !takesValue(argument), lacks: OF_A_VALUE },
]

/** No attribute of an argument may contradict another. */
export function attributesAgree(report: Reporter, program: Program): void {
  for (const argument of allArguments(program)) {
    const { name, min, max, complete, location } = argument
    const [clash] = KINDS.filter(({ is }) => is(argument)).flatMap((kind) =>
      kind.lacks.filter((attribute) => has(argument, attribute)).map((attribute) => ({ kind, attribute })),
    )
    if (clash) {
      const what = clash.attribute === 'choices' ? 'choices' : `"${clash.attribute}"`
      report.error(`"${name}" ${clash.kind.name}, and cannot have ${what}.`, location)
    }
    if (min !== undefined && max !== undefined && min > max) {
      report.error(`The min of "${name}", ${min}, is above its max, ${max}.`, location)
    }
    if (complete && !COMPLETIONS.includes(complete) && !isFilePattern(complete)) {
      const message = `"${name}" must complete file, dir, none or a pattern such as *.json, not "${complete}".`
      report.error(message, location, didYouMean(complete, COMPLETIONS))
    }
  }
}

function has(argument: CommandArgument, attribute: Attribute): boolean {
  const value = argument[attribute]
  return Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false
}

/** Only the signs that mean the same to bash, zsh and fish may stand in a pattern. */
function isFilePattern(text: string): boolean {
  return /[*?.]/.test(text) && /^(?:[\w.*?+@, -]|\{[\w.*?+@,-]*\})+$/.test(text)
}
