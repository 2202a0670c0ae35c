import type { Command, NamedFlag } from '../command-line.js'

export function withoutHiddenFlags(flags: NamedFlag[]): NamedFlag[] {
  return flags.filter(([, flag]) => !flag.hidden)
}

export function withoutHiddenCommands({ flags, commands = {} }: Command): Command {
  const shown = Object.entries(commands).filter(([, command]) => !command.hidden)
  return shown.length ? { flags, commands: Object.fromEntries(shown) } : { flags }
}
