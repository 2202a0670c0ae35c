import type { HelperOptions } from 'handlebars'
import type { Job } from '../../../job/job.js'
import type { Member, TypeDefinition } from '../../../model/types.js'
import { defineLayout } from '../../layout.js'
import { descriptionCell } from '../description.js'
import { cellCode, markdownText } from '../escape.js'
import { markdownTable } from '../table.js'
import { isClassOrInterface, type MemberRow, memberType, startingValue, valuesTitle } from './members.js'
import type { TypeScope } from './scope.js'
import { typeMarkup } from './type-markup.js'
import template from './type-table.hbs'

interface TableView {
  readonly valuesTitle?: string
  readonly members: readonly MemberRow[]
}

const layout = defineLayout<TableView>('type-table', template, { aligned })

/** A Markdown table with a row for each member. */
export function typeTable(job: Job, type: TypeDefinition, scope: TypeScope): string {
  const members = type.members
    .filter(({ aliasOf }) => !aliasOf)
    .map((member) => {
      const name = markdownText(member.name)
      const value = startingValue(member)
      return {
        name,
        label: member.optional ? name : requiredLabel(member, isClassOrInterface(type) ? '' : '*'),
        required: !member.optional,
        type: typeMarkup(memberType(member, type), scope, 'markdown'),
        description: descriptionCell(member.description),
        value: value === undefined ? '-' : cellCode(value),
      }
    })
  return layout(job, { valuesTitle: valuesTitle(type), members }).trimEnd()
}

function requiredLabel({ name }: Member, star: string): string {
  const text = markdownText(name, name + star) + star
  return name.startsWith('_') || name.endsWith('_') ? `<strong>${text}</strong>` : `__${text}__`
}

/** Makes a table of the lines in its block, whose cells have ` | ` between them. The first line sets the columns. */
function aligned(this: unknown, { fn }: HelperOptions): string {
  const lines = fn(this).split('\n').filter(Boolean)
  return markdownTable(lines.map((line) => line.split(' | ')))
}
