import { slug } from 'github-slugger'
import type { Job } from '../../job/job.js'
import type { Subcommand } from '../../model/arguments.js'
import type { Program, Scope } from '../../model/program.js'
import { fence } from '../../text/text.js'
import { defineLayout } from '../layout.js'
import { describeCommand } from './facts.js'
import { synopsis } from './labels.js'
import template from './markdown.hbs'
import { shownScopes } from './shown.js'

/** The parts of a reference page in which the styles differ. */
export interface PageStyle {
  title(text: string): string
  prose(description: string): string
  example(text: string): string
  /** The arguments that a command has of its own. */
  arguments(job: Job, scope: Scope): string
  /** At least one subcommand, each with the address of its section. */
  commands(job: Job, commands: readonly { command: Subcommand; href: string }[]): string
}

/** The program or a subcommand. Each part is Markdown, and may be empty. */
type ReferenceSection = Readonly<
  Record<'title' | 'description' | 'synopsis' | 'arguments' | 'commands' | 'example', string>
>

const layout = defineLayout<{ sections: readonly ReferenceSection[] }>('arguments-markdown', template)

/** A reference page, with a section for each subcommand. */
export function markdownPage(job: Job, program: Program, style: PageStyle): string {
  const sections = shownScopes(program).map((scope) => sectionOf(job, program, scope, style))
  return `${layout(job, { sections }).trimEnd()}\n`
}

function sectionOf(job: Job, { name: program }: Program, scope: Scope, style: PageStyle): ReferenceSection {
  const { description, example, commands } = scope.command
  const title = [...(program ? [program] : []), ...scope.path]
  const links = commands.map((command) => ({ command, href: `#${slug([...title, command.name].join(' '))}` }))
  return {
    title: style.title(title.join(' ')),
    description: style.prose(scope.path.length ? describeCommand(scope.command) : description),
    synopsis: program ? fence(synopsis(program, scope), 'text') : '',
    arguments: style.arguments(job, scope),
    commands: links.length ? style.commands(job, links) : '',
    example: example ? fence(style.example(example), 'sh') : '',
  }
}
