import type { CommandLine } from '../command-line.js'
import { dropReplacedFlags } from './replaced-flags.js'

/** Goes into the subcommand that a word names, if it does. Flags are inherited, and positionals are not. */
export function enterCommand(line: CommandLine, word: string): boolean {
  const [, next] = Object.entries(line.command.commands || {}).find(([name]) => name === word) || []
  if (!next || line.pastCommands) {
    line.pastCommands = true
    return false
  }
  line.flags = [...Object.entries(next.flags), ...line.flags.filter(([, flag]) => !flag.command)]
  dropReplacedFlags(line, word)
  line.command = next
  line.path.push(word)
  return true
}
