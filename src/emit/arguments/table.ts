import type { Job } from '../../job/job.js'
import type { CommandArgument } from '../../model/arguments.js'
import type { Program, Scope } from '../../model/program.js'
import { defineLayout } from '../layout.js'
import { proseHtml } from '../markdown/description-html.js'
import { htmlAttribute, htmlText, markdownText } from '../markdown/escape.js'
import { describeArgument, describeCommand, spelledName } from './facts.js'
import { classicLabels } from './labels.js'
import { byGroup, shownScopes } from './shown.js'
import template from './table.hbs'

/** The data that the table's template gets. All its text is already HTML. */
interface TableView {
  readonly hasShorts: boolean
  /** The program's own arguments, which have no `command`, then those of each subcommand. */
  readonly sections: readonly { command: string; description: string; arguments: readonly ArgumentRow[] }[]
}

interface ArgumentRow {
  /** The heading of the argument's group, if it is the first of one. */
  readonly group: string
  readonly name: string
  readonly anchor?: string
  readonly short: string
  readonly description: string
}

export interface ArgumentsTable {
  readonly text: string
  /** The arguments that ask to be in the contents, each with the Markdown of its entry. */
  readonly landmarks: readonly { anchor: string; label: string }[]
}

const layout = defineLayout<TableView>('arguments-table', template)

type Anchors = ReadonlyMap<CommandArgument, string>

/** The anchor of each argument that asks to be in the contents. `claim` gives one that the page does not have yet. */
export function claimAnchors(program: Program, claim: (wanted: string) => string): Anchors {
  const claimed = shownScopes(program).flatMap(({ path, command }) =>
    command.arguments.filter(({ toc }) => toc).map((argument) => [argument, claim(anchorOf(argument, path))] as const),
  )
  return new Map(claimed)
}

/** The HTML table of a program's arguments and subcommands, for a Markdown page. */
export async function argumentsTable(job: Job, program: Program, anchors: Anchors): Promise<ArgumentsTable> {
  const scopes = shownScopes(program)
  const sections = await Promise.all(
    scopes.map(async (scope) => ({
      command: htmlText(scope.path.join(' ')),
      description: await cellHtml(describeCommand(scope.command)),
      arguments: await Promise.all(
        byGroup(scope.command.arguments).flatMap(([group, members]) =>
          members.map((argument, index) => rowOf(argument, scope, index ? '' : group, anchors.get(argument))),
        ),
      ),
    })),
  )
  const landmarks = scopes.flatMap(({ path, command }) =>
    command.arguments
      .filter(({ toc }) => toc)
      .map((argument) => ({
        anchor: anchors.get(argument) ?? '',
        label: markdownText([...path, spelledName(argument)].join(' ')),
      })),
  )
  const hasShorts = scopes.some(({ command }) => command.arguments.some(({ short }) => short))
  return { text: layout(job, { hasShorts, sections }).trimEnd(), landmarks }
}

async function rowOf(argument: CommandArgument, scope: Scope, group: string, anchor?: string): Promise<ArgumentRow> {
  return {
    group: htmlText(group),
    name: htmlText(classicLabels(argument).join(', ')),
    anchor: anchor && htmlAttribute(anchor),
    short: argument.short ? htmlText(`-${argument.short}`) : '',
    description: await cellHtml(describeArgument(argument, scope.arguments)),
  }
}

/**
 * A description as a cell's HTML. Its lines are indented to match the table, unless a `<pre>` would show the indent.
 */
async function cellHtml(description: string): Promise<string> {
  const html = await proseHtml(description)
  return html.includes('<pre') ? html : html.replaceAll('\n', '\n    ')
}

function anchorOf(argument: CommandArgument, path: readonly string[]): string {
  return [...path, spelledName(argument)]
    .join('-')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_-]/gu, '-')
}
