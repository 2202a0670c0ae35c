import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { CommandArgument } from '../../model/arguments.js'
import { exportName, type Program, scopesOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/** The keys that `parseArgs` adds to its result, which no argument's export may take. */
const RESERVED = ['_argv', '_command']

/** Two arguments may share an export only if they have one name and never meet on a command line. */
export function exportsAreUnique(report: Reporter, program: Program): void {
  const everywhere = new Map<string, CommandArgument>()
  for (const { command, arguments: args } of scopesOf(program)) {
    const inScope = new Map(args.slice(command.arguments.length).map((inherited) => [inherited.name, inherited]))
    for (const argument of command.arguments) {
      const { name, location } = argument
      const exported = exportName(argument)
      const first = everywhere.get(exported) ?? argument
      const rival = first.name === name ? inScope.get(name) : first
      if (RESERVED.includes(name) || exported === '_argv') {
        report.error(`The name "${name}" is reserved.`, location, 'Rename the argument.')
      } else if (rival) {
        const hint = `"${rival.name}" is at ${formatLocation(rival.location)}. Rename one of them.`
        report.error(`Two arguments would be exported as ${exported}: "${rival.name}" and "${name}".`, location, hint)
      }
      everywhere.set(exported, first)
      inScope.set(name, rival ?? argument)
    }
  }
}
