import type { Program } from '../../model/program.js'
import type { Job } from '../../source/job.js'
import { commandsAreUnique } from './commands-are-unique.js'
import { exportsAreUnique } from './exports-are-unique.js'
import { namesCanBeTyped } from './names-can-be-typed.js'
import { positionalsCanBeFilled } from './positionals-can-be-filled.js'
import { valuesFit } from './values-fit.js'

const RULES = [namesCanBeTyped, exportsAreUnique, commandsAreUnique, valuesFit, positionalsCanBeFilled]

/** Reports all that would keep a parser for the program from working. */
export function validateProgram(job: Job, program: Program): void {
  for (const rule of RULES) rule(job, program)
}
