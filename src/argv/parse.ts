import type { Command, Value } from './command-line.js'
import { checkChoices } from './features/choices.js'
import { checkConflicts } from './features/conflicts.js'
import { warnOfDeprecated } from './features/deprecation.js'
import { setNegated } from './features/negation.js'
import { checkRange } from './features/range.js'
import { checkRequired } from './features/required.js'
import { checkRequirements } from './features/requirements.js'
import { settleTexts } from './features/settle.js'
import { scan } from './scan.js'
import { defaultsOf, valuesOf } from './values.js'

/** The value of each argument that has one, with the words that are left in `_argv`. */
export function parse(command: Command, argv: readonly string[]): Record<string, unknown> {
  const line = scan(command, argv)
  warnOfDeprecated(command, line)
  settleTexts(line)
  const args: Record<string, Value | Value[] | undefined> = Object.create(null)
  for (const [name, flag] of line.flags) {
    const values = valuesOf(name, flag, line.texts.get(name) || defaultsOf(flag))
    checkChoices(name, flag, values)
    checkRange(name, flag, values)
    if (values.length) args[name] = flag.multiple ? values : values[0]
  }
  checkRequired(line)
  checkConflicts(line)
  checkRequirements(line)
  setNegated(line, args)
  return Object.assign(args, { _argv: line.rest, _command: line.path.join(' ') || undefined })
}
