import { formatLocation } from '../../diagnostics/diagnostic.js'
import { type Program, positionalsOf, scopesOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/** A default command takes the words that name no command, so it can share them with no other, nor with a positional. */
export function oneDefaultCommand(report: Reporter, program: Program): void {
  for (const { command } of scopesOf(program)) {
    const [first, ...others] = command.commands.filter((inner) => inner.default)
    if (!first) continue
    for (const { name, location } of others) {
      const hint = `"${first.name}" is at ${formatLocation(first.location)}.`
      report.error(`Both "${first.name}" and "${name}" are the default command.`, location, hint)
    }
    for (const { name, location } of positionalsOf(command.arguments)) {
      const message = `"${name}" never gets a word, as the default command "${first.name}" takes them.`
      report.error(message, location, `Move it into "${first.name}".`)
    }
  }
}
