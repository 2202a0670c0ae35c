import type { CommandLine } from './command-line.js'
import { store } from './values.js'

export function readEnvironment(line: CommandLine): void {
  for (const [name, flag] of line.flags) {
    const text = flag.env && process.env[flag.env]
    if (text && !(name in line.values)) store(line, [name, flag], text, `$${flag.env}`)
  }
}
