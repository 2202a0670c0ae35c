import type { Flag } from '../../argv/command-line.js'
import { parserFlag } from '../../argv/from-model.js'
import type { CommandArgument } from '../../model/arguments.js'

/** An argument as a config and the usage text know it, with its default as it was typed. */
export function flagOf(argument: CommandArgument): Flag {
  return { ...parserFlag(argument), default: shownDefault(argument) }
}

/** The default to show in help text. An empty or `false` default is left out, since readers assume it. */
export function shownDefault({ default: text }: CommandArgument): string | undefined {
  return text === '' || text === 'false' ? undefined : text
}
