import type { Value } from '../../argv/command-line.js'
import { convert } from '../../argv/values.js'
import type { CommandArgument } from '../../model/arguments.js'
import { allArguments, type Program } from '../../model/program.js'
import type { Job } from '../../source/job.js'
import { didYouMean } from '../../source/suggest.js'

/** Choices and defaults must be values that the parser itself would accept. */
export function valuesFit(job: Job, program: Program): void {
  for (const argument of allArguments(program)) {
    const { name, type, choices, default: text, location } = argument
    if (type === 'boolean' && choices.length) {
      job.error(`"${name}" is a boolean, and cannot have choices.`, location)
      continue
    }
    const allowed = choices.map((choice) => checked(job, argument, choice, 'A choice'))
    // Only a default may be infinite, to mean no limit.
    if (text === undefined || (type === 'number' && /^-?Infinity$/.test(text))) continue
    const value = checked(job, argument, text, 'The default')
    if (value === undefined || !choices.length || allowed.includes(value)) continue
    const message = `The default "${text}" of "${name}" is not among its choices: ${choices.join(', ')}.`
    job.error(message, location, didYouMean(text, choices))
  }
}

function checked(job: Job, { name, type, location }: CommandArgument, text: string, what: string): Value | undefined {
  try {
    return convert({ [type]: true }, text, `${what} of "${name}"`)
  } catch (error) {
    job.error((error as Error).message, location)
    return undefined
  }
}
