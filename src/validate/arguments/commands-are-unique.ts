import { formatLocation, type Location } from '../../diagnostics/diagnostic.js'
import { type Program, scopesOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/** A name or an alias must mean one subcommand. */
export function commandsAreUnique(report: Reporter, program: Program): void {
  for (const { command } of scopesOf(program)) {
    const seen = new Map<string, Location>()
    const names = command.commands.flatMap(({ name, aliases = [], location }) =>
      [...new Set([name, ...aliases])].map((one) => ({ name: one, location })),
    )
    for (const { name, location } of names) {
      const first = seen.get(name)
      if (first)
        report.error(`The command "${name}" is defined twice.`, location, `The first is at ${formatLocation(first)}.`)
      else seen.set(name, location)
    }
  }
}
