import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import { type Program, type Scope, takesValue } from '../../model/program.js'
import { defineLayout } from '../layout.js'
import { describeArgument, describeCommand, spelledName, summaryOf } from './facts.js'
import { headerText } from './header.js'
import { longNames, negation, synopsis } from './labels.js'
import template from './man.hbs'
import { programName } from './program-name.js'
import { roffCode, roffProse, roffText, wrapped } from './roff.js'
import type { Settings } from './settings.js'
import { byGroup, shownScopes } from './shown.js'

interface Entry {
  /** The request that opens the entry's group, if it is the first of one. */
  readonly heading?: string
  readonly term: string
  readonly description: string
}

interface ManSection {
  readonly name: string
  readonly synopsis: string
  readonly description: string
  readonly arguments: readonly Entry[]
}

/** The data that the man page's template gets. All its text is already escaped for roff. */
interface ManView extends ManSection {
  readonly header: string
  readonly title: string
  readonly date: string
  readonly summary: string
  readonly commands: readonly ManSection[]
  readonly environment: readonly Entry[]
  readonly examples: string
}

const layout = defineLayout<ManView>('man', template, {
  entries: (entries: readonly Entry[]) =>
    entries.map(({ heading = '', term, description }) => `${heading}.TP\n${term}\n${description}`.trimEnd()).join('\n'),
})

/**
 * Writes a page for section 1 of the manual. If nothing else differs from the file at `output`, that file's date is
 * kept, so that the page does not go stale every day.
 */
export function manPage(job: Job, program: Program, { output }: Settings): string {
  const view = viewOf(program, programName(job, program))
  const saved = job.workspace.kind(output) === 'file' ? job.workspace.load(output)?.normalised.text : undefined
  const [, date] = saved?.match(/^\.TH .* (\d{4}-\d\d-\d\d)/m) ?? []
  return date && saved === layout(job, { ...view, date }) ? saved : layout(job, { ...view, date: today() })
}

function viewOf(program: Program, name: string): Omit<ManView, 'date'> {
  const [top, ...commands] = shownScopes(program)
  const examples = [top, ...commands].flatMap(({ command }) => command.example ?? [])
  return {
    ...sectionOf(name, top),
    header: headerText(program),
    title: roffText(name.toUpperCase()),
    summary: wrapped(roffText(`${name} - ${summaryOf(program.description) || 'command-line reference'}`)),
    commands: commands.map((scope) => sectionOf(name, scope)),
    environment: environmentOf([top, ...commands].flatMap(({ command }) => command.arguments)),
    examples: examples.length ? roffCode(examples.join('\n')) : '',
  }
}

function sectionOf(program: string, scope: Scope): ManSection {
  const name = [program, ...scope.path].join(' ')
  return {
    name: roffText(name),
    synopsis: wrapped(bold(name) + roffText(synopsis(program, scope).slice(name.length))),
    description: roffProse(scope.path.length ? describeCommand(scope.command) : scope.command.description),
    arguments: byGroup(scope.command.arguments).flatMap(([group, members]) =>
      members.map((argument, index) => ({
        heading: group && !index ? headingOf(group, scope) : undefined,
        term: termOf(argument),
        description: roffProse(describeArgument(argument, scope.arguments)),
      })),
    ),
  }
}

/** A subcommand is itself a subsection, the lowest level that a man page has, so its groups get a bold line. */
function headingOf(group: string, { path }: Scope): string {
  return path.length ? `.PP\n${bold(group)}\n` : `.SS "${roffText(group)}"\n`
}

function termOf(argument: CommandArgument): string {
  const { name, placeholder = name, short, positional, variadic, implied } = argument
  const value = `\\fI${roffText(placeholder)}\\fR${variadic ? '...' : ''}`
  if (positional) return value
  const spellings = [...(short ? [`-${short}`] : []), ...longNames(argument)].map(bold).join(', ')
  const given = takesValue(argument) ? `${spellings} ${implied === undefined ? value : `[${value}]`}` : spellings
  return [given, ...negation(argument).map(bold)].join(', ')
}

function environmentOf(args: readonly CommandArgument[]): Entry[] {
  const users = new Map<string, Set<string>>()
  for (const argument of args) {
    if (argument.env) users.set(argument.env, (users.get(argument.env) ?? new Set()).add(bold(spelledName(argument))))
  }
  return [...users].map(([env, names]) => ({ term: bold(env), description: `Stands in for ${[...names].join(', ')}.` }))
}

function bold(text: string): string {
  return `\\fB${roffText(text)}\\fR`
}

/** The date for a new page. Reproducible builds set `SOURCE_DATE_EPOCH` to fix it. */
function today(): string {
  const fixed = new Date(Number(process.env.SOURCE_DATE_EPOCH || Number.NaN) * 1000)
  return (Number.isNaN(fixed.getTime()) ? new Date() : fixed).toISOString().slice(0, 10)
}
