import { columns, usageRow } from '../../argv/usage.js'
import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import { flagsOf, type Program, positionalsOf, type Scope } from '../../model/program.js'
import { defineLayout } from '../layout.js'
import { flagOf } from './config.js'
import template from './usage.hbs'

interface UsageRow {
  readonly label: string
  readonly description: string
}

interface UsageView {
  readonly description: string
  readonly line?: string
  readonly arguments: readonly UsageRow[]
  readonly commands: readonly UsageRow[]
  readonly example?: string
}

const layout = defineLayout<UsageView>('usage', template, {
  columns: (rows: readonly UsageRow[]) => columns(rows.map(({ label, description }) => [label, description])),
})

/** The help text of the program or of a subcommand. */
export function usageText(job: Job, program: Program, scope: Scope): string {
  const { description, example, commands } = scope.command
  const text = layout(job, {
    description,
    line: program.name && synopsis(program.name, scope),
    arguments: scope.arguments.map((argument) => {
      const [label, description] = usageRow(argument.name, flagOf(argument))
      return { label, description }
    }),
    commands: commands.map(({ name, description }) => ({ label: name, description })),
    example: example?.replaceAll('\n', '\n    '),
  })
  return `${text.trimEnd()}\n`
}

/** How to call a command, in one line: `shelf add [options] <item>`. */
export function synopsis(program: string, { path, command, arguments: args }: Scope): string {
  const flags = flagsOf(args)
  const positionals = positionalsOf(args).map(positionalLabel).join(' ')
  return [
    program,
    ...path,
    flags.some((flag) => !isDemanded(flag)) && '[options]',
    ...flags.filter(isDemanded).map((flag) => `--${flag.name}${flag.type === 'boolean' ? '' : ` <${flag.name}>`}`),
    command.commands.length ? (positionals ? `(<command> | ${positionals})` : '<command>') : positionals,
  ]
    .filter(Boolean)
    .join(' ')
}

function positionalLabel(argument: CommandArgument): string {
  const name = `${argument.name}${argument.multiple ? '...' : ''}`
  return isDemanded(argument) ? `<${name}>` : `[${name}]`
}

/** Whether the user must type an argument: it is required, and no default or environment variable can supply it. */
function isDemanded(argument: CommandArgument): boolean {
  return argument.required && argument.default === undefined && !argument.env
}
