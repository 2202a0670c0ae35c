// The reference page and `<argufy>` in the modern style: no HTML, and as Prettier would write them.
import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import type { Program, Scope } from '../../model/program.js'
import { defineLayout } from '../layout.js'
import { code, labelled, linked, paragraphs } from '../reference/markdown/inline.js'
import { plainText, prose } from '../reference/markdown/prose.js'
import { type Field, fieldsPart, withNotes } from '../reference/parts/fields.js'
import { argumentFacts, describeCommand, spelledName } from './facts.js'
import { exampleLines, labelsOf } from './labels.js'
import { markdownPage, type PageStyle } from './markdown-page.js'
import template from './sections.hbs'
import { byGroup, shownScopes } from './shown.js'

/** The program, which has no `command` or `opening`, or a subcommand. Each part is Markdown. */
type Section = Readonly<Record<'command' | 'description' | 'opening' | 'arguments', string>>

const layout = defineLayout<{ sections: readonly Section[] }>('arguments-sections', template)

const MODERN: PageStyle = {
  // markdownlint reads the `:dump` of `db:dump` as a directive, and then misses the heading's anchor.
  title: (text) => (text.includes(':') ? code(text) : plainText(text)),
  prose: (description) => prose(description),
  example: (text) => exampleLines(text).join('\n'),
  arguments: argumentsPart,
  commands: (job, commands) => {
    const fields = commands.map(({ command, href }) => ({
      name: linked(code(command.name), href),
      type: '',
      description: prose(describeCommand(command)),
    }))
    // Without a line between them, a list of commands would run on from a list of arguments.
    return paragraphs('**Commands:**', fieldsPart(job, fields, ['Command', '']))
  },
}

export function modernPage(job: Job, program: Program): string {
  return markdownPage(job, program, MODERN)
}

/** A program's arguments and subcommands, to stand within a page, with the entries that they add to its contents. */
export function argumentsSections(job: Job, program: Program): { text: string; landmarks: { label: string }[] } {
  const scopes = shownScopes(program)
  const sections = scopes.map((scope): Section => {
    const command = scope.path.length ? code(scope.path.join(' ')) : ''
    const description = command && prose(describeCommand(scope.command))
    const opening = command && labelled(`**${command}:**`, description)
    return { command, description, opening, arguments: argumentsPart(job, scope) }
  })
  const landmarks = scopes.flatMap(({ path, command }) =>
    command.arguments.filter(({ toc }) => toc).map((one) => ({ label: code([...path, spelledName(one)].join(' ')) })),
  )
  return { text: layout(job, { sections }).trimEnd(), landmarks }
}

function argumentsPart(job: Job, scope: Scope): string {
  const groups = byGroup(scope.command.arguments).map(([group, members]) => {
    const fields = members.map((argument) => fieldOf(argument, scope))
    return paragraphs(group && `**${plainText(group)}:**`, fieldsPart(job, fields, ['Argument', '']))
  })
  return paragraphs(...groups)
}

function fieldOf(argument: CommandArgument, scope: Scope): Field {
  const facts = prose(argumentFacts(argument, scope.arguments, code).join(' '))
  return {
    name: labelsOf(argument).map(code).join(', '),
    type: '',
    description: withNotes(prose(argument.description), [facts]),
  }
}
