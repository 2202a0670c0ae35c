import { type Program, positionalsOf, scopesOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/** A positional list leaves one word for each positional after it, so a second list can never be longer than that. */
export function positionalsCanBeFilled(report: Reporter, program: Program): void {
  for (const { command } of scopesOf(program)) {
    const [first, ...others] = positionalsOf(command.arguments).filter(({ multiple }) => multiple)
    for (const { name, location } of others) {
      report.warn(`"${name}" gets one word at most, as "${first?.name}" takes the others.`, location)
    }
  }
}
