import type { CommandArgument } from '../../model/arguments.js'
import { type Program, scopesOf, takesValue } from '../../model/program.js'
import { didYouMean } from '../../text/suggest.js'
import type { Reporter } from './reporter.js'
import { checkValue } from './values-fit.js'

/** `conflicts`, `requires` and `implies` must name other arguments of the same command, and be possible to obey. */
export function relationsHold(report: Reporter, program: Program): void {
  for (const { command, arguments: args } of scopesOf(program)) {
    const byName = new Map(args.map((argument) => [argument.name, argument]))
    for (const argument of command.arguments) {
      const { name, conflicts = [], requires = [], implies = [], location } = argument
      const find = (verb: string, target: string): CommandArgument | undefined => {
        const other = byName.get(target)
        const hint = didYouMean(target.replace(/^--/, ''), byName.keys()) ?? dashesHint(target)
        if (!other) report.error(`"${name}" ${verb} "${target}", which is no argument of its command.`, location, hint)
        else if (other === argument) report.error(`"${name}" ${verb} itself.`, location)
        return other === argument ? undefined : other
      }
      const checkPossible = (verb: string, other: CommandArgument | undefined): void => {
        if (!other || !(conflicts.includes(other.name) || other.conflicts?.includes(name))) return
        report.error(`"${name}" ${verb} "${other.name}", with which it conflicts.`, location)
      }
      for (const target of conflicts) {
        const other = find('conflicts with', target)
        const demanded = other && [argument, other].find((one) => one.required && one.default === undefined)
        if (!demanded) continue
        report.error(`"${name}" conflicts with "${target}", but "${demanded.name}" is required.`, location)
      }
      for (const target of requires) checkPossible('requires', find('requires', target))
      for (const implication of implies) {
        const [target = '', ...after] = implication.split('=')
        if (!byName.has(target) && !after.length && byName.get(target.replace(/^no-/, ''))?.negatable) continue
        const other = find('implies', target)
        const value = after.length ? after.join('=') : undefined
        if (other) checkImplied(report, argument, other, value)
        if (value !== 'false') checkPossible('implies', other)
      }
    }
  }
}

function dashesHint(target: string): string | undefined {
  return target.startsWith('-') ? 'Write the name without its dashes.' : undefined
}

function checkImplied(
  report: Reporter,
  { name, location }: CommandArgument,
  other: CommandArgument,
  value?: string,
): void {
  if (value !== undefined) checkValue(report, { ...other, location }, value, 'The implied value')
  else if (takesValue(other) && other.implied === undefined) {
    report.error(`"${name}" implies "${other.name}", which needs a value.`, location, `Write "${other.name}=VALUE".`)
  }
}
