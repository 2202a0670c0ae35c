import type { CommandArgument, Subcommand } from '../model/arguments.js'
import { defaultWords } from '../model/program.js'
import type { Flag } from './command-line.js'
import type { CommandTraits, FlagTraits } from './traits.js'
import { convert } from './values.js'

export function commandTraits({ aliases, hidden, deprecated, default: isDefault }: Subcommand): CommandTraits {
  return { aliases, hidden, deprecated: deprecated?.replace(/\s+/g, ' '), default: isDefault }
}

/** An argument as the parser reads it. Its choices must be valid. Its default is one word, or a list of them. */
export function parserFlag(argument: CommandArgument): Flag {
  const { name, type, choices, count } = argument
  const defaults = defaultWords(argument)
  return {
    description: argument.description || undefined,
    command: argument.positional || undefined,
    multiple: argument.multiple || undefined,
    boolean: type === 'boolean' || count || undefined,
    number: (type === 'number' && !count) || undefined,
    required: argument.required || undefined,
    choices: choices.length ? choices.map((text) => convert({ [type]: true, default: text }, text, name)) : undefined,
    env: argument.env,
    default: defaults.length > 1 ? defaults : defaults[0],
    short: argument.short,
    ...flagTraits(argument),
  }
}

export function flagTraits(argument: CommandArgument): FlagTraits {
  const { aliases, hidden, negatable, count, implied, variadic, delimiter, integer, min, max } = argument
  const { conflicts, requires, implies, group, action } = argument
  const naming = { aliases, hidden, deprecated: argument.deprecated?.replace(/\s+/g, ' ') }
  const value = { negatable, count, implied, variadic, delimiter, integer, min, max }
  return { ...naming, ...value, conflicts, requires, implies, group, action }
}
