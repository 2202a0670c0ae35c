import type { Value } from '../../argv/command-line.js'
import { convert } from '../../argv/values.js'
import { allArguments, defaultWords, type Program } from '../../model/program.js'
import { didYouMean } from '../../text/suggest.js'
import type { Reporter } from './reporter.js'

/** Choices and defaults must be values that the parser itself would accept. */
export function valuesFit(report: Reporter, program: Program): void {
  for (const argument of allArguments(program)) {
    const { name, type, choices, location } = argument
    if (type === 'boolean' && choices.length) {
      report.error(`"${name}" is a boolean, and cannot have choices.`, location)
      continue
    }
    const defaults = defaultWords(argument)
    const checked = (text: string, what: string): Value | undefined => {
      try {
        return convert({ [type]: true, default: defaults }, text, `${what} of "${name}"`)
      } catch (error) {
        report.error((error as Error).message, location)
        return undefined
      }
    }
    const allowed = choices.map((choice) => checked(choice, 'A choice'))
    for (const text of defaults) {
      const value = checked(text, 'The default')
      if (value === undefined || !choices.length || allowed.includes(value)) continue
      const message = `The default "${text}" of "${name}" is not among its choices: ${choices.join(', ')}.`
      report.error(message, location, didYouMean(text, choices))
    }
  }
}
