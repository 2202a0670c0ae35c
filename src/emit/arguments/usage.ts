import { columns, usageRow } from '../../argv/usage.js'
import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import type { Program, Scope } from '../../model/program.js'
import { defineLayout } from '../layout.js'
import { flagOf } from './config.js'
import { commandFacts, plainValue, traitFacts } from './facts.js'
import { classicLabels, synopsis } from './labels.js'
import { byGroup } from './shown.js'
import template from './usage.hbs'

interface UsageRow {
  readonly label: string
  readonly description: string
}

interface UsageView {
  readonly description: string
  readonly line?: string
  readonly arguments: readonly UsageRow[]
  /** The same arguments by their heading. The first group has none, unless all the arguments have one. */
  readonly groups: readonly { heading: string; arguments: readonly UsageRow[] }[]
  readonly commands: readonly UsageRow[]
  readonly example?: string
}

const layout = defineLayout<UsageView>('usage', template, {
  columns: (rows: readonly UsageRow[]) => columns(rows.map(({ label, description }) => [label, description])),
})

/** The help text of the program or of a subcommand, in the classic style. */
export function classicHelp(job: Job, program: Program, scope: Scope): string {
  const { description, example, commands } = scope.command
  const rowsOf = (args: readonly CommandArgument[]) => args.map((argument) => rowOf(argument, scope))
  const text = layout(job, {
    description,
    line: program.name && synopsis(program.name, scope),
    arguments: rowsOf(scope.arguments),
    groups: byGroup(scope.arguments).map(([heading, members]) => ({ heading, arguments: rowsOf(members) })),
    commands: commands.map((command) => ({
      label: [command.name, ...(command.aliases ?? [])].join(', '),
      description: lines(command.description, ...commandFacts(command)),
    })),
    example: example?.replaceAll('\n', '\n    '),
  })
  return `${text.trimEnd()}\n`
}

function rowOf(argument: CommandArgument, scope: Scope): UsageRow {
  const [, description] = usageRow(argument.name, flagOf(argument))
  const [long, ...others] = classicLabels(argument)
  return {
    label: [long, argument.short && `-${argument.short}`, ...others].filter(Boolean).join(', '),
    description: lines(description, ...traitFacts(argument, scope.arguments, plainValue)),
  }
}

function lines(...texts: string[]): string {
  return texts.filter(Boolean).join('\n')
}
