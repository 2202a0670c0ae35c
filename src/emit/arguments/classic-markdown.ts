import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import type { Program, Scope } from '../../model/program.js'
import { descriptionCell, descriptionProse } from '../markdown/description.js'
import { cellCode, markdownText } from '../markdown/escape.js'
import { markdownTable } from '../markdown/table.js'
import { describeArgument, describeCommand } from './facts.js'
import { classicLabels } from './labels.js'
import { markdownPage, type PageStyle } from './markdown-page.js'
import { byGroup } from './shown.js'

const CLASSIC: PageStyle = {
  title: (text) => markdownText(text),
  prose: (description) => descriptionProse(description),
  example: (text) => text,
  arguments: (_, scope) =>
    byGroup(scope.command.arguments)
      .map(([group, members]) => `${group && `**${markdownText(group)}:**\n\n`}${tableOf(members, scope)}`)
      .join('\n\n'),
  commands: (_, commands) =>
    markdownTable([
      ['Command', 'Description'],
      ...commands.map(({ command, href }) => [
        `[${cellCode(command.name)}](${href})`,
        descriptionCell(describeCommand(command)),
      ]),
    ]),
}

export function classicPage(job: Job, program: Program): string {
  return markdownPage(job, program, CLASSIC)
}

function tableOf(members: readonly CommandArgument[], scope: Scope): string {
  const rows = members.map((argument) => {
    const [long = '', ...others] = classicLabels(argument)
    const labels = [long, ...(argument.short ? [`-${argument.short}`] : []), ...others]
    return [labels.map(cellCode).join(', '), descriptionCell(describeArgument(argument, scope.arguments))]
  })
  return markdownTable([['Argument', 'Description'], ...rows])
}
