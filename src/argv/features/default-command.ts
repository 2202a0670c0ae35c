import type { Command, CommandLine } from '../command-line.js'
import { looksLikeFlag } from '../spelling.js'
import { enterCommand } from './subcommands.js'
import { asksForHelp } from './uses.js'

/** Goes into the default subcommand if a word is not for the command in hand, and puts the word back to be read there. */
export function enterDefaultFor(line: CommandLine, word: string, words: string[]): boolean {
  const found = defaultCommandOf(line.command)
  if (!found || (!line.pastCommands && Object.keys(line.command.commands || {}).includes(word))) return false
  // A word that the default command has no place for is more likely a misspelt command.
  const takesWords = found[1].commands || Object.values(found[1].flags).some((flag) => flag.command)
  if (!takesWords && !looksLikeFlag(word)) return false
  words.push(word)
  return enterDefault(line)
}

/** At the end of the line, goes into each default subcommand, unless the user asked about the command in hand. */
export function enterDefaults(line: CommandLine): void {
  if (!asksForHelp(line) && enterDefault(line)) enterDefaults(line)
}

function enterDefault(line: CommandLine): boolean {
  const found = defaultCommandOf(line.command)
  if (!found) return false
  line.pastCommands = false
  return enterCommand(line, found[0])
}

function defaultCommandOf({ commands = {} }: Command): [string, Command] | undefined {
  return Object.entries(commands).find(([, command]) => command.default)
}
