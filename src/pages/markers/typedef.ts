import { methodOfDefinition } from '../../emit/markdown/methods/method.js'
import { methodSection } from '../../emit/markdown/methods/method-section.js'
import { shownName, typeAnchor } from '../../emit/markdown/types/scope.js'
import { typeSection } from '../../emit/markdown/types/type-section.js'
import { typeTitle } from '../../emit/markdown/types/type-title.js'
import type { TypeDefinition, TypeImport } from '../../model/types.js'
import { codeSpan, commaList } from '../../source/text.js'
import type { Call } from '../call.js'
import { defineMarker, type Rendered } from '../marker.js'
import { levelOf, schemaOf, typeNamed } from '../types/call-schema.js'
import { type HeadingPlan, planHeading, renderHeading } from '../types/heading.js'
import { typeIndexOf } from '../types/type-index.js'

// `flatten` asks that imported types link straight to their own documentation, which they always do.
const ATTRIBUTES = [
  'name',
  'narrow',
  'level',
  'details',
  'flatten',
  'print-imports',
  'noArgTypesInToc',
  'slimFunctions',
]

interface Entry {
  readonly type: TypeDefinition
  readonly anchor: string
  /** Present for a method. */
  readonly heading?: HeadingPlan
}

/** `<typedef name="Config">types/index.xml</typedef>` or `%TYPEDEF types/index.xml Config%`. */
export default defineMarker({
  prepare(call) {
    call.expect(ATTRIBUTES)
    const [file, names] = call.form === 'tag' ? [call.body.trim(), call.text('name')] : fileAndNames(call)
    const schema = schemaOf(call, file)
    const types = names ? commaList(names).map((name) => typeNamed(call, schema, name)) : schema.types
    const entries = types.map((type) => place(call, type))
    return { entries, imports: call.flag('print-imports') ? schema.imports : [] }
  },

  async render(call, plan) {
    const sections: Rendered[] = []
    for (const item of plan.imports) sections.push(await renderImport(call, item))
    for (const entry of plan.entries) sections.push(await renderEntry(call, entry))
    const text = sections
      .map((section) => section.text + (endsWithHtmlTable(section.text) ? '\n\n\n' : '\n\n'))
      .join('')
    return { text: text.trimEnd(), landmarks: sections.flatMap(({ landmarks = [] }) => landmarks) }
  },
})

/** A path may have spaces, so the last word is a name only if what comes before it looks like a whole path. */
function fileAndNames({ argument, job }: Call): [file: string, names?: string] {
  const [, file, names] = argument.match(/^(.*\.xml)\s+(\S.*)$/i) ?? argument.match(/^(\S+)\s+(\S+)$/) ?? []
  return file && !job.kind(argument) ? [file, names] : [argument]
}

function place(call: Call, type: TypeDefinition): Entry {
  const { namespace } = call.options
  const heading =
    type.signature && planHeading(call, methodOfDefinition(type, type.signature, namespace), levelOf(call))
  const anchor = heading?.anchor ?? typeAnchor(type.fullName, namespace)
  typeIndexOf(call.build).addPlacement({ type, page: call.page, anchor })
  return { type, anchor, heading }
}

async function renderEntry(call: Call, { type, anchor, heading }: Entry): Promise<Rendered> {
  const scope = typeIndexOf(call.build).scopeOf(call.page)
  const { signature, description, noToc } = type
  if (heading && signature) {
    const { text, landmarks } = await renderHeading(call, heading, { listed: !noToc, linked: true })
    return { text: methodSection(call.job, { heading: text, description, signature, spaced: false }, scope), landmarks }
  }
  const style = { narrow: call.flag('narrow'), slimFunctions: call.flag('slimFunctions'), folded: isFolded(call, type) }
  const label = noToc ? undefined : codeSpan(shownName(type.fullName, scope.namespace))
  return { text: await typeSection(call.job, type, scope, style), landmarks: [{ anchor, label, level: levelOf(call) }] }
}

async function renderImport(call: Call, { fullName, description, from, name }: TypeImport): Promise<Rendered> {
  const scope = typeIndexOf(call.build).scopeOf(call.page)
  const tree = { kind: 'import', module: from, name, args: [] } as const
  const link = scope.find(fullName)?.href
  const title = {
    fullName,
    description,
    link,
    type: { tree, location: call.location },
    typeParameters: [],
    extends: [],
  }
  return {
    text: await typeTitle(call.job, title, scope, 'markdown'),
    landmarks: [{ anchor: typeAnchor(fullName, scope.namespace) }],
  }
}

/** `details` lists the types to fold, and with no value it folds all. */
function isFolded(call: Call, { name, fullName }: TypeDefinition): boolean {
  const details = call.attributes.get('details')
  return details === true || commaList(details).some((listed) => listed === name || listed === fullName)
}

/** Existing pages have a second blank line there, and should not change. */
function endsWithHtmlTable(text: string): boolean {
  return text.endsWith('</table>') || text.endsWith('</table>\n</details>')
}
