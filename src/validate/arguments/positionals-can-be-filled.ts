import { type Program, positionalsOf, scopesOf } from '../../model/program.js'
import type { Reporter } from './reporter.js'

/** Positionals fill in order, so one that takes many words leaves none for those after it. */
export function positionalsCanBeFilled(report: Reporter, program: Program): void {
  for (const { command } of scopesOf(program)) {
    let greedy: string | undefined
    for (const { name, multiple, location } of positionalsOf(command.arguments)) {
      if (greedy)
        report.warn(`"${name}" never gets a word, as "${greedy}" takes them all.`, location, `Put "${greedy}" last.`)
      else if (multiple) greedy = name
    }
  }
}
