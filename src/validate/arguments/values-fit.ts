import type { Value } from '../../argv/command-line.js'
import { checkExact } from '../../argv/features/exactness.js'
import { unmetLimit } from '../../argv/features/range.js'
import { convert } from '../../argv/values.js'
import type { CommandArgument } from '../../model/arguments.js'
import { allArguments, defaultWords, type Program } from '../../model/program.js'
import { didYouMean } from '../../text/suggest.js'
import type { Reporter } from './reporter.js'

/** Choices, defaults and the values of bare flags must be values that the parser itself would accept. */
export function valuesFit(report: Reporter, program: Program): void {
  for (const argument of allArguments(program)) {
    const { type, choices, implied, count } = argument
    // `attributesAgree` reports choices on these.
    if ((type === 'boolean' || count) && choices.length) continue
    for (const choice of choices) checkItem(report, { ...argument, choices: [] }, choice, 'A choice')
    for (const text of defaultWords(argument)) checkItem(report, argument, text, 'The default')
    if (implied !== undefined && type !== 'boolean') checkValue(report, argument, implied, 'The implied value')
    if (type === 'number') warnOfRounding(report, argument)
  }
}

/** Reports a text that the parser would refuse for an argument. `what` says where the text is from. */
export function checkValue(report: Reporter, argument: CommandArgument, text: string, what: string): void {
  for (const item of argument.delimiter ? text.split(argument.delimiter) : [text])
    checkItem(report, argument, item, what)
}

function checkItem(report: Reporter, argument: CommandArgument, text: string, what: string): void {
  const { name, choices, location } = argument
  const value = typedValue(argument, text, `${what} of "${name}"`)
  const limit = typeof value === 'number' && unmetLimit(argument, value)
  if (value instanceof Error) report.error(value.message, location)
  else if (limit) report.error(`${what} of "${name}" must be ${limit}, not ${text}.`, location)
  else if (choices.length && !choices.some((choice) => typedValue(argument, choice, '') === value)) {
    const message = `${what} "${text}" of "${name}" is not among its choices: ${choices.join(', ')}.`
    report.error(message, location, didYouMean(text, choices))
  }
}

function typedValue(argument: CommandArgument, text: string, label: string): Value | Error {
  try {
    return convert({ [argument.type]: true, default: defaultWords(argument) }, text, label)
  } catch (error) {
    return error as Error
  }
}

/** A default that JavaScript rounds is only a warning, as a row of nines is a common way to say "no limit". */
function warnOfRounding(report: Reporter, { name, default: text = '', location }: CommandArgument): void {
  try {
    checkExact(text, `The default of "${name}"`)
  } catch (error) {
    report.warn((error as Error).message, location, 'For no limit, write Infinity.')
  }
}
