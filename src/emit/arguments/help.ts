import { displayWidth } from '../../argv/display-width.js'
import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import { flagsOf, type Program, positionalsOf, type Scope } from '../../model/program.js'
import { defineLayout } from '../layout.js'
import { blocksOf, LIST_ITEM } from '../markdown/description-syntax.js'
import { argumentFacts, commandFacts, plainValue, withFacts } from './facts.js'
import template from './help.hbs'
import { exampleLines, labelsOf, synopsis } from './labels.js'
import { plainLine } from './plain-text.js'
import { packageCommand } from './program-name.js'
import { byGroup } from './shown.js'

interface HelpRow {
  /** The label with its indent, padded to the column of the descriptions unless it is wider. */
  readonly label: string
  readonly description: string
}

interface HelpView {
  readonly line: string
  readonly description: string
  readonly sections: readonly { heading: string; rows: readonly HelpRow[] }[]
  readonly examples: readonly string[]
}

/** A label wider than this stands on a line of its own, so that it does not push every description to the right. */
const WIDEST_LABEL = 26

const layout = defineLayout<HelpView>('help', template, {
  wrap: (text: string) => wrappable(text).join('\n'),
  columns: (rows: readonly HelpRow[]) => rows.map(rowText).join('\n'),
})

/** The help of the program or of a subcommand in the modern style, as `wrapHelp` takes it: with tabs, and unwrapped. */
export function modernHelp(job: Job, program: Program, scope: Scope): string {
  const { command } = scope
  const sections = sectionsOf(scope).filter(({ rows }) => rows.length)
  const widths = sections.flatMap(({ rows }) => rows.map(({ label }) => displayWidth(label)))
  const width = widths.reduce((widest, one) => (one > WIDEST_LABEL ? widest : Math.max(widest, one)), 4)
  const aligned = ({ label, description }: HelpRow): HelpRow => {
    const room = width - displayWidth(label)
    return {
      label: room < 0 ? `  ${label}\n${' '.repeat(width + 4)}` : `  ${label}${' '.repeat(room + 2)}`,
      description,
    }
  }
  const text = layout(job, {
    line: synopsis(program.name ?? packageCommand(job) ?? '', scope),
    description: withNotes(command.description, scope.path.length ? commandFacts(command) : []),
    sections: sections.map(({ heading, rows }) => ({ heading, rows: rows.map(aligned) })),
    examples: command.example ? exampleLines(command.example) : [],
  })
  return `${text.replace(/[ ]+$/gm, '').trimEnd()}\n`
}

function sectionsOf({ command, arguments: args }: Scope): HelpView['sections'] {
  // Long names line up whether or not a short comes before them.
  const gutter = args.some(({ short, positional }) => short && !positional) ? '    ' : ''
  const rowOf = (argument: CommandArgument): HelpRow => ({
    label: (argument.short || argument.positional ? '' : gutter) + labelsOf(argument).join(', ').replace(/\s/g, ' '),
    description: withNotes(argument.description, argumentFacts(asLabelled(argument), args, plainValue)),
  })
  const ungrouped = args.filter(({ group }) => !group)
  const own = flagsOf(command.arguments).filter(({ group }) => !group)
  const inherited = flagsOf(ungrouped).slice(own.length)
  const commands = command.commands.map((inner) => ({
    label: [inner.name, ...(inner.aliases ?? [])].join(', '),
    description: withNotes(inner.description.split(/\n\s*\n|\n```/, 1).join(''), commandFacts(inner)),
  }))
  return [
    { heading: 'Commands', rows: commands },
    { heading: 'Arguments', rows: positionalsOf(ungrouped).map(rowOf) },
    { heading: 'Options', rows: own.map(rowOf) },
    ...byGroup(args).flatMap(([heading, members]) => (heading ? { heading, rows: members.map(rowOf) } : [])),
    { heading: 'Global options', rows: inherited.map(rowOf) },
  ]
}

/** The label of a positional already shows whether it is required. */
function asLabelled(argument: CommandArgument): CommandArgument {
  return argument.positional ? { ...argument, required: false } : argument
}

/** A description with the facts in brackets after it, since descriptions in help often end with no full stop. */
function withNotes(description: string, facts: readonly string[]): string {
  // The reason for a deprecation is the author's own sentence, and keeps its full stop.
  const notes = facts.map(
    (fact) => fact.charAt(0).toLowerCase() + fact.slice(1, /^Deprecated:/.test(fact) ? undefined : -1),
  )
  // A value such as the default `&amp;` is no Markdown, and must survive the decoding of the description.
  const text = notes.join('; ').replace(/&(?=#?\w+;)/g, '&amp;')
  return withFacts(description, text ? [`(${text})`] : [])
}

function rowText({ label, description }: HelpRow): string {
  if (!description) return label.trimEnd()
  const indent = ' '.repeat(displayWidth(label.slice(label.lastIndexOf('\n') + 1)))
  return label + wrappable(description).join(`\n${indent}`)
}

/** Markdown as lines for `wrapHelp`. Each paragraph and list item is one line to wrap, and code stays as it is. */
function wrappable(markdown: string): string[] {
  return blocksOf(markdown).flatMap((block) => {
    if (block.kind === 'code') return block.code.split('\n').map((line) => `  ${line.replaceAll('\t', '  ')}`)
    const lines: string[] = []
    for (const line of block.text.split('\n')) {
      const bullet = line.match(LIST_ITEM)?.[0] ?? ''
      const words = line.slice(bullet.length).trim().replace(/\s+/g, ' ')
      if (!words) lines.push('')
      else if (bullet || !lines.at(-1)) lines.push(`${bullet.replaceAll('\t', ' ')}\t${words}`)
      else lines.push(`${lines.pop()} ${words}`)
    }
    return lines.map(plainLine)
  })
}
