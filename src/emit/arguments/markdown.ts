import { slug } from 'github-slugger'
import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import type { Program, Scope } from '../../model/program.js'
import { fence } from '../../text/text.js'
import { defineLayout } from '../layout.js'
import { descriptionCell, descriptionProse } from '../markdown/description.js'
import { cellCode, markdownText } from '../markdown/escape.js'
import { markdownTable } from '../markdown/table.js'
import { describeArgument, describeCommand } from './facts.js'
import { classicLabels, synopsis } from './labels.js'
import template from './markdown.hbs'
import { byGroup, shownScopes } from './shown.js'

/** The program or a subcommand. Each part is Markdown, and may be empty. */
type ReferenceSection = Readonly<
  Record<'title' | 'description' | 'synopsis' | 'arguments' | 'commands' | 'example', string>
>

const layout = defineLayout<{ sections: readonly ReferenceSection[] }>('arguments-markdown', template)

/** A reference page, with a section for each subcommand. */
export function markdownPage(job: Job, program: Program): string {
  const sections = shownScopes(program).map((scope) => sectionOf(program, scope))
  return `${layout(job, { sections }).trimEnd()}\n`
}

function sectionOf({ name: program }: Program, scope: Scope): ReferenceSection {
  const { description, example, commands, arguments: args } = scope.command
  const title = [...(program ? [program] : []), ...scope.path]
  const commandRows = commands.map((command) => [
    `[${cellCode(command.name)}](#${slug([...title, command.name].join(' '))})`,
    descriptionCell(describeCommand(command)),
  ])
  return {
    title: markdownText(title.join(' ')),
    description: descriptionProse(scope.path.length ? describeCommand(scope.command) : description),
    synopsis: program ? fence(synopsis(program, scope), 'text') : '',
    arguments: byGroup(args)
      .map(([group, members]) => groupText(group, members, scope))
      .join('\n\n'),
    commands: commands.length ? markdownTable([['Command', 'Description'], ...commandRows]) : '',
    example: example ? fence(example, 'sh') : '',
  }
}

function groupText(group: string, members: readonly CommandArgument[], scope: Scope): string {
  const rows = members.map((argument) => {
    const [long = '', ...others] = classicLabels(argument)
    const labels = [long, ...(argument.short ? [`-${argument.short}`] : []), ...others]
    return [labels.map(cellCode).join(', '), descriptionCell(describeArgument(argument, scope.arguments))]
  })
  return `${group && `**${markdownText(group)}:**\n\n`}${markdownTable([['Argument', 'Description'], ...rows])}`
}
