import { methodOfDefinition } from '../../emit/markdown/methods/method.js'
import { methodSection } from '../../emit/markdown/methods/method-section.js'
import { shownName, typeAnchor } from '../../emit/markdown/types/scope.js'
import { code } from '../../emit/markdown/types/type-markup.js'
import { typeSection } from '../../emit/markdown/types/type-section.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { pace } from '../../runtime/pace.js'
import { commaList } from '../../text/text.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'
import type { Rendered } from '../rendered.js'
import { isInternal, levelOf, schemaOf, typesNamed } from '../types/call-schema.js'
import { type HeadingPlan, planHeading, renderHeading } from '../types/heading.js'
import { renderImport, unmentionedImports } from '../types/imports.js'
import { typeDirectoryOf } from '../types/type-directory.js'

// `flatten` asks that imported types link straight to their own documentation, which they always do.
// `method` is in many pages that were written for documentary 1, where it had no effect.
const ATTRIBUTES = [
  'name',
  'narrow',
  'level',
  'method',
  'details',
  'flatten',
  'print-imports',
  'noArgTypesInToc',
  'slimFunctions',
]

interface Entry {
  readonly type: TypeDefinition
  readonly anchor: string
  /** A method has a heading, and other types have none. */
  readonly heading?: HeadingPlan
}

/** `<typedef name="Config">types/index.xml</typedef>` or `%TYPEDEF types/index.xml Config%`. */
export default defineMarker({
  prepare(call) {
    call.expect(ATTRIBUTES)
    const [file, names] = call.form === 'tag' ? [call.body.trim(), call.text('name')] : fileAndNames(call)
    const schema = schemaOf(call, file)
    const { types, imports } = selection(call, schema, commaList(names))
    const anchored = imports.map((item) => ({ item, anchor: claimAnchor(call, item.fullName) }))
    return { schema, imports: anchored, entries: types.map((type) => place(call, type)) }
  },

  async render(call, plan) {
    const sections: Rendered[] = []
    for (const { item, anchor } of plan.imports) sections.push(await renderImport(call, item, anchor))
    for (const entry of plan.entries) sections.push(await renderEntry(call, plan.schema, entry))
    const text = sections
      .map((section) => section.text + (endsWithHtmlTable(section.text) ? '\n\n\n' : '\n\n'))
      .join('')
    return { text: text.trimEnd(), landmarks: sections.flatMap(({ landmarks = [] }) => landmarks) }
  },
})

/** A path may have spaces, so the last word is a name only if what comes before it looks like a whole path. */
function fileAndNames(call: Call): [file: string, names?: string] {
  const { argument, job } = call
  const [, file, names] = argument.match(/^(.*\.xml)\s+(\S.*)$/i) ?? argument.match(/^(\S+)\s+(\S+)$/) ?? []
  return file && !job.kind(call.resolve(argument)) ? [file, names] : [argument]
}

/** The named types, or else all. An import has a line of its own only if it is named, or if no type links to it. */
function selection(call: Call, schema: TypesSchema, names: readonly string[]): Pick<TypesSchema, 'types' | 'imports'> {
  const printable = call.form === 'percent' || call.flag('print-imports') ? schema.imports : []
  if (!names.length) {
    const types = schema.types.filter((type) => !isInternal(schema, type))
    return { types, imports: unmentionedImports(printable, schema.types) }
  }
  const isImport = (name: string): boolean => printable.some((item) => item.name === name)
  const isType = (name: string): boolean => !isImport(name) || schema.types.some((type) => type.name === name)
  return {
    types: names.filter(isType).flatMap((name) => typesNamed(call, schema, name)),
    imports: printable.filter(({ name }) => names.includes(name)),
  }
}

function place(call: Call, type: TypeDefinition): Entry {
  const { namespace } = call.options
  const heading =
    type.signature && planHeading(call, methodOfDefinition(type, type.signature, namespace), levelOf(call))
  const anchor = heading?.anchor ?? claimAnchor(call, type.fullName)
  typeDirectoryOf(call.build).addPlacement({ type, page: call.page, anchor })
  return { type, anchor, heading }
}

function claimAnchor({ host, options }: Call, fullName: string): string {
  return host.anchors.claim(typeAnchor(fullName, options.namespace))
}

async function renderEntry(call: Call, schema: TypesSchema, { type, anchor, heading }: Entry): Promise<Rendered> {
  await pace()
  const scope = typeDirectoryOf(call.build).scopeIn(call, schema, type)
  const { signature, description, noToc } = type
  if (heading && signature) {
    const { text, landmarks } = await renderHeading(call, heading, { listed: !noToc, linked: true })
    return { text: methodSection(call.job, { heading: text, description, signature, spaced: false }, scope), landmarks }
  }
  const style = {
    anchor,
    narrow: call.flag('narrow'),
    slimFunctions: call.flag('slimFunctions'),
    folded: isFolded(call, type),
  }
  const label = noToc ? undefined : code(shownName(type.fullName, scope.namespace), style.folded ? 'html' : 'markdown')
  return { text: await typeSection(call.job, type, scope, style), landmarks: [{ anchor, label, level: levelOf(call) }] }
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
