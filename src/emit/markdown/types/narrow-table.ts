import type { Job } from '../../../job/job.js'
import type { Member, TypeDefinition } from '../../../model/types.js'
import { defineLayout } from '../../layout.js'
import { htmlText, oneLine } from '../escape.js'
import { callOf, isClassOrInterface, type MemberRow, memberType, startingValue, valuesTitle } from './members.js'
import { narrowDescription } from './narrow-description.js'
import template from './narrow-table.hbs'
import type { TypeScope } from './scope.js'
import { code, typeMarkup } from './type-markup.js'

interface RowView extends MemberRow {
  /** Whether the type and the description take the column of values too, as a function's do. */
  readonly spansValue: boolean
}

const layout = defineLayout<{ valuesTitle?: string; members: readonly RowView[] }>('narrow-table', template)

/** An HTML table with each description under its type. With `slim`, functions do not list their arguments. */
export async function narrowTable(job: Job, type: TypeDefinition, scope: TypeScope, slim: boolean): Promise<string> {
  const title = valuesTitle(type)
  const members: RowView[] = []
  for (const [member, ...aliases] of withAliases(type.members)) {
    const value = startingValue(member)
    const spansValue = !!title && value === undefined && !!callOf(member, type)
    members.push({
      name: htmlText(member.name),
      label: isClassOrInterface(type) ? classLabel(member, aliases) : recordLabel(member, aliases),
      required: !member.optional,
      type: typeMarkup(memberType(member, type), scope, 'html'),
      description: await narrowDescription(job, member, scope, slim),
      value: !title || spansValue ? '' : value === undefined ? '-' : code(oneLine(value), 'html'),
      spansValue,
    })
  }
  return layout(job, { valuesTitle: title, members }).trimEnd()
}

/** Each member with its aliases, which follow it in the model. */
function withAliases(members: readonly Member[]): [Member, ...Member[]][] {
  const groups: [Member, ...Member[]][] = []
  for (const member of members) {
    if (member.aliasOf) groups.at(-1)?.push(member)
    else groups.push([member])
  }
  return groups
}

function classLabel(member: Member, aliases: readonly Member[]): string {
  const others = aliases.map(({ name }) => `<br><ins>${htmlText(name)}</ins><sup><em>alias</em></sup>`)
  return `${staticMark(member)}<ins>${htmlText(member.name)}</ins>${others.join('')}`
}

function recordLabel(member: Member, aliases: readonly Member[]): string {
  const names = [member, ...aliases].map(({ name }) => htmlText(name))
  return staticMark(member) + names.map((name) => (member.optional ? name : `<strong>${name}*</strong>`)).join('<br>')
}

function staticMark(member: Member): string {
  return member.static ? '<kbd>static</kbd> ' : ''
}
