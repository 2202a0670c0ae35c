import type { Flag, Value } from '../../argv/command-line.js'
import { convert } from '../../argv/values.js'
import type { CommandArgument } from '../../model/arguments.js'

/** An argument as the parser and the usage text know it. */
export function flagOf(argument: CommandArgument): Flag {
  const { type, choices } = argument
  return {
    description: argument.description || undefined,
    command: argument.positional || undefined,
    multiple: argument.multiple || undefined,
    boolean: type === 'boolean' || undefined,
    number: type === 'number' || undefined,
    required: argument.required || undefined,
    choices: choices.length ? choices.map((choice) => typedValue(argument, choice)) : undefined,
    env: argument.env,
    default: shownDefault(argument),
    short: argument.short,
  }
}

/** The default to show in help text. An empty or `false` default is left out, since readers assume it. */
export function shownDefault({ default: text }: CommandArgument): string | undefined {
  return text === '' || text === 'false' ? undefined : text
}

function typedValue({ name, type }: CommandArgument, text: string): Value {
  return convert({ [type]: true, default: text }, text, name)
}
