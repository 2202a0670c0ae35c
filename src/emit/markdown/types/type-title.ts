import type { Job } from '../../../job/job.js'
import { printTypeParameters } from '../../../model/type-expression/print.js'
import { named, type TypeNode } from '../../../model/type-expression/tree.js'
import type { TypeDefinition } from '../../../model/types.js'
import { defineLayout } from '../../layout.js'
import { afterLabel, descriptionProse } from '../description.js'
import { proseHtml } from '../description-html.js'
import { type Format, htmlText, link } from '../escape.js'
import { shownName, type TypeScope } from './scope.js'
import { code, typeCode, typeMarkup } from './type-markup.js'
import { spelledType, typeParts } from './type-parts.js'
import template from './type-title.hbs'

/** The fields of a type that its title shows. An imported type gets a title from the same fields. */
export type Titled = Pick<TypeDefinition, 'fullName' | 'description' | 'link' | 'typeParameters' | 'type' | 'extends'>

interface TitleView {
  readonly anchor: string
  readonly name: string
  readonly type: string
  readonly extends: string
  readonly description: string
  /** Whether bold text needs `<strong>`, because `__` would not be read, or could pair with an underscore inside. */
  readonly needsTags: boolean
}

const layout = defineLayout<TitleView>('type-title', template)

/** The line that names a type, holds its anchor and describes it. */
export async function typeTitle(
  job: Job,
  type: Titled,
  anchor: string,
  scope: TypeScope,
  format: Format,
): Promise<string> {
  const name = code(shownName(type.fullName, scope.namespace) + printTypeParameters(type.typeParameters), format)
  const parents = type.extends.map(({ tree }) => parentMarkup(tree, scope, format)).join(', ')
  return layout(job, {
    anchor,
    name,
    type: standsFor(type, scope, format),
    extends: parents,
    description: format === 'html' ? await proseHtml(type.description) : afterLabel(descriptionProse(type.description)),
    needsTags: format === 'html' || (name + parents).includes('_'),
  }).trimEnd()
}

function standsFor({ type, link: href }: Titled, scope: TypeScope, format: Format): string {
  if (!href) return type ? typeCode(type.tree, scope, format) : ''
  return link(code(spelledType(type?.tree ?? named('Object'), scope.namespace), format), { href }, format)
}

function parentMarkup(parent: TypeNode, scope: TypeScope, format: Format): string {
  const [first, ...rest] = typeParts(parent, scope)
  if (typeof first !== 'object' || rest.length) return typeMarkup(parent, scope, format)
  const isForeign = first.text.includes('.')
  return link(isForeign ? `<code>${htmlText(first.text)}</code>` : code(first.text, format), first.target, format)
}
