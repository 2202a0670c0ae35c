import type { Program } from '../../model/program.js'
import { attributesAgree } from './attributes-agree.js'
import { commandsAreUnique } from './commands-are-unique.js'
import { examplesParse } from './examples-parse.js'
import { exportsAreUnique } from './exports-are-unique.js'
import { namesCanBeTyped } from './names-can-be-typed.js'
import { oneDefaultCommand } from './one-default-command.js'
import { positionalsCanBeFilled } from './positionals-can-be-filled.js'
import { relationsHold } from './relations-hold.js'
import type { Reporter } from './reporter.js'
import { spellingsAreUnique } from './spellings-are-unique.js'
import { valuesFit } from './values-fit.js'

const RULES = [
  namesCanBeTyped,
  exportsAreUnique,
  spellingsAreUnique,
  commandsAreUnique,
  oneDefaultCommand,
  attributesAgree,
  valuesFit,
  relationsHold,
  positionalsCanBeFilled,
]

/** Reports all that would keep a parser for the program from working. */
export function validateProgram(report: Reporter, program: Program): void {
  let isValid = true
  const error: Reporter['error'] = (...problem) => {
    isValid = false
    report.error(...problem)
  }
  for (const rule of RULES) rule({ error, warn: (...problem) => report.warn(...problem) }, program)
  if (isValid) examplesParse(report, program)
}
