import { CODE_FILE } from '../../../disk/file-kinds.js'
import type { Job } from '../../../job/job.js'
import { isImpliedConstructor } from '../../../model/signature.js'
import type { TypeDefinition } from '../../../model/types.js'
import { defineLayout } from '../../layout.js'
import { narrowTable } from './narrow-table.js'
import type { TypeScope } from './scope.js'
import template from './type-section.hbs'
import { typeTable } from './type-table.js'
import { typeTitle } from './type-title.js'

export interface SectionStyle {
  readonly anchor: string
  readonly narrow: boolean
  readonly slimFunctions: boolean
  /** Whether the table is inside `<details>`. */
  readonly folded: boolean
}

const layout = defineLayout<SectionStyle & { title: string; table: string }>('type-section', template)

/** A type's title and the table of its members. */
export async function typeSection(
  job: Job,
  definition: TypeDefinition,
  scope: TypeScope,
  style: SectionStyle,
): Promise<string> {
  const type = withoutUnknownConstructor(definition)
  const hasMembers = type.members.length > 0
  const folded = style.folded && hasMembers
  const title = await typeTitle(job, type, style.anchor, scope, folded ? 'html' : 'markdown')
  let table = ''
  if (hasMembers)
    table = style.narrow ? await narrowTable(job, type, scope, style.slimFunctions) : typeTable(job, type, scope)
  return layout(job, { ...style, folded, title, table }).trimEnd()
}

/** A class in code that has a base and no constructor takes the base's arguments, which an empty row would deny. */
function withoutUnknownConstructor(type: TypeDefinition): TypeDefinition {
  if (!type.extends.length || !CODE_FILE.test(type.location.file)) return type
  return { ...type, members: type.members.filter((member) => !isImpliedConstructor(member, type)) }
}
