// What a classic `<typedef>` shows of its schema.
import { descriptionProse } from '../../emit/markdown/description.js'
import { type Method, methodOfDefinition } from '../../emit/markdown/methods/method.js'
import { methodSection } from '../../emit/markdown/methods/method-section.js'
import { shownName } from '../../emit/markdown/types/scope.js'
import { code } from '../../emit/markdown/types/type-markup.js'
import { typeSection } from '../../emit/markdown/types/type-section.js'
import { usesDocTags } from '../../emit/markdown/types/uses-doc-tags.js'
import type { Reexport, TypeDefinition, TypesSchema } from '../../model/types.js'
import { pace } from '../../runtime/pace.js'
import { commaList } from '../../text/text.js'
import type { Call } from '../call.js'
import type { Rendered } from '../rendered.js'
import { isInternal, typesNamed } from './call-schema.js'
import { definitionScope } from './definition-scope.js'
import { type HeadingPlan, renderHeading } from './heading.js'
import { renderImport, unmentionedImports } from './imports.js'
import { levelOf } from './level.js'
import { type PlacedType, placedType, typeDirectoryOf } from './type-directory.js'
import { typedefRequest } from './typedef-request.js'

/** Where a type stands on its page. */
export interface Place {
  readonly anchor: string
  /** A method has a heading, and other types have none. */
  readonly heading?: HeadingPlan
}

/** All that the page must know of a call's types before any is rendered. It spares a rebuild the reading of the schema. */
interface Summary {
  /** The imports that get a line of their own. */
  readonly importNames: readonly string[]
  readonly types: readonly { readonly type: PlacedType; readonly method?: Method }[]
}

export interface Places {
  readonly importAnchors: readonly string[]
  readonly types: readonly Place[]
}

export function summaryOf(call: Call): Summary {
  const { types, imports } = selectionOf(call)
  return {
    importNames: imports.map(({ fullName }) => fullName),
    types: types.map((type) => {
      const method = type.signature && methodOfDefinition(type, type.signature, call.options.namespace)
      return { type: placedType(type), method }
    }),
  }
}

export async function renderAll(call: Call, places: Places): Promise<Rendered> {
  const { schema, types, imports, reexports = [] } = selectionOf(call)
  const sections: Rendered[] = []
  for (const [index, item] of imports.entries()) {
    sections.push(await renderImport(call, item, places.importAnchors[index] as string))
  }
  for (const [index, type] of types.entries()) {
    sections.push(await renderEntry(call, schema, type, places.types[index] as Place))
  }
  for (const item of reexports) sections.push({ text: await reexportLine(call, item) })
  const text = sections.map((section) => section.text + (endsWithHtmlTable(section.text) ? '\n\n\n' : '\n\n')).join('')
  return { text: text.trimEnd(), landmarks: sections.flatMap(({ landmarks = [] }) => landmarks) }
}

/** The named types, or else all. An import has a line of its own only if it is named, or if no type links to it. */
function selectionOf(call: Call): Pick<TypesSchema, 'types' | 'imports' | 'reexports'> & { schema: TypesSchema } {
  const { schema, names } = typedefRequest(call)
  const printable = call.form === 'percent' || call.flag('print-imports') ? schema.imports : []
  const reexports = schema.reexports?.filter(({ internal }) => !internal) ?? []
  if (!names.length) {
    const types = schema.types.filter((type) => !isInternal(schema, type))
    return { schema, types, reexports, imports: unmentionedImports(printable, schema.types) }
  }
  const isImport = (name: string): boolean => [...printable, ...reexports].some((item) => item.name === name)
  const isType = (name: string): boolean => !isImport(name) || schema.types.some((type) => type.name === name)
  return {
    schema,
    types: names.filter(isType).flatMap((name) => typesNamed(call, schema, name)),
    reexports: reexports.filter(({ name = '' }) => names.includes(name)),
    imports: printable.filter(({ name }) => names.includes(name)),
  }
}

async function renderEntry(
  call: Call,
  schema: TypesSchema,
  type: TypeDefinition,
  { anchor, heading }: Place,
): Promise<Rendered> {
  await pace()
  const scope = definitionScope(call, schema, type)
  const docTags = usesDocTags(type) && (await import('../../emit/markdown/types/doc-tags.js'))
  const { signature, description, noToc } = type
  if (heading && signature) {
    const { text, landmarks } = await renderHeading(call, heading, { listed: !noToc, linked: true })
    const section = docTags ? docTags.spelledFunction({ ...type, signature }, scope) : { description, signature }
    return { text: methodSection(call.job, { ...section, heading: text, spaced: false }, scope), landmarks }
  }
  const style = {
    anchor,
    narrow: call.flag('narrow'),
    slimFunctions: call.flag('slimFunctions'),
    folded: isFolded(call, type),
  }
  const label = noToc ? undefined : code(shownName(type.fullName, scope.namespace), style.folded ? 'html' : 'markdown')
  const shown = docTags ? docTags.spelledDefinition(type, scope) : type
  return {
    text: await typeSection(call.job, shown, scope, style),
    landmarks: [{ anchor, label, level: levelOf(call) }],
  }
}

async function reexportLine(call: Call, item: Reexport): Promise<string> {
  const { spelledReexport } = await import('../../emit/markdown/types/doc-tags.js')
  return descriptionProse(spelledReexport(item, typeDirectoryOf(call.build).scopeOf(call)))
}

/** `details` lists the types to fold, and with no value it folds all. */
function isFolded(call: Call, { name, fullName }: TypeDefinition): boolean {
  const details = call.attributes.get('details')
  return (
    details === true ||
    details === 'true' ||
    commaList(details).some((listed) => listed === name || listed === fullName)
  )
}

/** documentary 1 left two blank lines after an HTML table, and we do too, so that existing pages do not change. */
function endsWithHtmlTable(text: string): boolean {
  return text.endsWith('</table>') || text.endsWith('</table>\n</details>')
}
