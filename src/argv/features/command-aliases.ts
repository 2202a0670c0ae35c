import type { CommandLine } from '../command-line.js'

/** Gives the name of the subcommand that a word is an alias of, where a subcommand may stand. */
export function replaceCommandAlias({ command, pastCommands }: CommandLine, word: string): string {
  const found = Object.entries(command.commands || {}).find(([, { aliases = [] }]) => aliases.includes(word))
  return found && !pastCommands ? found[0] : word
}
