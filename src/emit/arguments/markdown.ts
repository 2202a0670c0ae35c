import { slug } from 'github-slugger'
import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import { type Program, type Scope, scopesOf } from '../../model/program.js'
import { fence } from '../../text/text.js'
import { defineLayout } from '../layout.js'
import { descriptionCell, descriptionProse } from '../markdown/description.js'
import { cellCode, markdownText } from '../markdown/escape.js'
import { markdownTable } from '../markdown/table.js'
import { describeArgument, spelledName } from './facts.js'
import template from './markdown.hbs'
import { synopsis } from './usage.js'

/** The program or a subcommand. Each part is Markdown, and may be empty. */
type ReferenceSection = Readonly<
  Record<'title' | 'description' | 'synopsis' | 'arguments' | 'commands' | 'example', string>
>

const layout = defineLayout<{ sections: readonly ReferenceSection[] }>('arguments-markdown', template)

/** A reference page, with a section for each subcommand. */
export function markdownPage(job: Job, program: Program): string {
  const sections = scopesOf(program).map((scope) => sectionOf(program, scope))
  return `${layout(job, { sections }).trimEnd()}\n`
}

function sectionOf({ name: program }: Program, scope: Scope): ReferenceSection {
  const { description, example, commands, arguments: args } = scope.command
  const title = [...(program ? [program] : []), ...scope.path]
  const commandRows = commands.map(({ name, description }) => [
    `[${cellCode(name)}](#${slug([...title, name].join(' '))})`,
    descriptionCell(description),
  ])
  return {
    title: markdownText(title.join(' ')),
    description: descriptionProse(description),
    synopsis: program ? fence(synopsis(program, scope), 'text') : '',
    arguments: args.length ? markdownTable([['Argument', 'Description'], ...args.map(argumentRow)]) : '',
    commands: commands.length ? markdownTable([['Command', 'Description'], ...commandRows]) : '',
    example: example ? fence(example, 'sh') : '',
  }
}

function argumentRow(argument: CommandArgument): string[] {
  const spellings = [spelledName(argument), ...(argument.short ? [`-${argument.short}`] : [])]
  return [spellings.map(cellCode).join(', '), descriptionCell(describeArgument(argument))]
}
