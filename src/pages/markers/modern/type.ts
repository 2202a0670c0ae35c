import { withBrackets, withoutHtml } from '../../../emit/markdown/from-html.js'
import type { PropertyRow } from '../../../emit/markdown/property-table.js'
import { code, paragraphs } from '../../../emit/reference/markdown/inline.js'
import { prose } from '../../../emit/reference/markdown/prose.js'
import { type Field, fieldsPart } from '../../../emit/reference/parts/fields.js'
import { typeText } from '../../../emit/reference/typescript/code.js'
import { shownType } from '../../../emit/reference/typescript/shown-type.js'
import { parseTypeOrKeep } from '../../../model/type-expression/parse.js'
import { dedentAfterTag } from '../../../text/text.js'
import type { Call } from '../../call.js'
import { defineMarker } from '../../marker.js'
import { listsProperties, propertiesOf } from '../../marker-helpers/property-rows.js'

/** `%TYPE`, laid out as the properties of a reference are. */
export default defineMarker({
  async render(call) {
    const properties = propertiesOf(call)
    const fields = await Promise.all(properties.map((property) => fieldOf(call, property)))
    const landmarks = listsProperties(call) ? properties.map(({ name }) => ({ label: code(name) })) : []
    return { text: fieldsPart(call.job, fields, ['Property', 'Type']), landmarks }
  },
})

async function fieldOf({ host }: Call, property: PropertyRow): Promise<Field> {
  const { name, required, type, description, example, wideExample } = property
  const typed = paragraphs(...[description, example, wideExample].map(dedentAfterTag))
  return {
    name: code(required ? name : `${name}?`),
    type: type && code(typeText(shownType(parseTypeOrKeep(withBrackets(type))))),
    description: prose((await host.expand(withoutHtml(typed))).text),
  }
}
