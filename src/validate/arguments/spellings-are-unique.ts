import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { CommandArgument } from '../../model/arguments.js'
import { type Program, scopesOf, spellingsOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/**
 * A long name, an alias or a negation must mean one argument. A short may be shared, but not with a flag that has an
 * action, which would exit before the other was heeded.
 */
export function spellingsAreUnique(report: Reporter, program: Program): void {
  for (const { command, arguments: args } of scopesOf(program)) {
    const meanings = new Map<string, CommandArgument>()
    for (const argument of [...args.slice(command.arguments.length), ...command.arguments]) {
      for (const spelling of new Set(spellingsOf(argument))) {
        const first = meanings.get(spelling) ?? argument
        meanings.set(spelling, first)
        // `exportsAreUnique` reports two arguments of one name, and an outer scope reports its own.
        if (first.name === argument.name || !command.arguments.includes(argument)) continue
        if (!spelling.startsWith('--') && !first.action && !argument.action) continue
        const hint = `"${first.name}" is at ${formatLocation(first.location)}.`
        report.error(`${spelling} would mean both "${first.name}" and "${argument.name}".`, argument.location, hint)
      }
    }
  }
}
