import type { Command, CommandLine } from '../command-line.js'
import { labelOf } from '../values.js'

/** Prints a line for each deprecated subcommand and argument that was used. */
export function warnOfDeprecated(program: Command, { path, flags, texts }: CommandLine): void {
  const warn = (label: string, reason: string | undefined): void => {
    if (reason !== undefined) process.stderr.write(`Warning: ${label} is deprecated.${reason && ` ${reason}`}\n`)
  }
  let command: Command | undefined = program
  for (const name of path) {
    command = command?.commands?.[name]
    warn(`the command ${JSON.stringify(name)}`, command?.deprecated)
  }
  for (const [name, flag] of flags) if (texts.has(name)) warn(labelOf(name, flag), flag.deprecated)
}
