import type { CommandLine } from '../command-line.js'

/** Drops each inherited flag that the subcommand has its own of. What was given before the subcommand carries over. */
export function dropReplacedFlags(line: CommandLine, command: string): void {
  line.flags = line.flags.filter(([name, flag], index) => {
    const [, own] = line.flags.slice(0, index).find(([other]) => other === name) || []
    if (own && line.texts.has(name) && own.boolean !== flag.boolean) {
      throw new Error(`--${name} means something else to ${JSON.stringify(command)}, and cannot come before it.`)
    }
    return !own
  })
}
