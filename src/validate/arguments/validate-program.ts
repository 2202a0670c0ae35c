import type { Program } from '../../model/program.js'
import { commandsAreUnique } from './commands-are-unique.js'
import { exportsAreUnique } from './exports-are-unique.js'
import { namesCanBeTyped } from './names-can-be-typed.js'
import { positionalsCanBeFilled } from './positionals-can-be-filled.js'
import type { Reporter } from './reporter.js'
import { valuesFit } from './values-fit.js'

const RULES = [namesCanBeTyped, exportsAreUnique, commandsAreUnique, valuesFit, positionalsCanBeFilled]

/** Reports all that would keep a parser for the program from working. */
export function validateProgram(report: Reporter, program: Program): void {
  for (const rule of RULES) rule(report, program)
}
