// Reads what an author wrote in a `%TYPE` block.
import { InputError } from '../../diagnostics/diagnostic.js'
import type { PropertyRow } from '../../emit/markdown/property-table.js'
import { attributesAt } from '../../read/xml/start-tag.js'
import { type Call, isSet } from '../call.js'

const ROW_ATTRIBUTES = [{ name: 'name' }, { name: 'type' }, { name: 'required' }]

/** Whether the properties are to be in the contents. */
export function listsProperties({ argument, job, location }: Call): boolean {
  if (!/^(?:true|false|)$/.test(argument))
    job.warn(`%TYPE does not take "${argument}".`, location, 'Write "true" to list the properties.')
  return argument === 'true'
}

export function propertiesOf(call: Call): PropertyRow[] {
  const { body, host } = call
  const properties: PropertyRow[] = []
  for (let start = body.indexOf('<p'); start >= 0; ) {
    const { attributes, end: afterAttributes } = attributesAt(body, start + '<p'.length)
    const [name, type] = [attributes.get('name'), attributes.get('type')]
    const end = closingOf(body, afterAttributes)
    if (typeof name !== 'string' || !name || end < 0) {
      const hint = 'Write <p name="size" type="number"><d>The description.</d></p>.'
      throw new InputError('A property needs a "name" and a closing </p>.', host.locate(start), hint)
    }
    call.expect(ROW_ATTRIBUTES, attributes)
    const content = body.slice(afterAttributes, end)
    properties.push({
      name,
      type: typeof type === 'string' ? type : '',
      required: isSet(attributes, 'required'),
      description: between(content, '<d>', '</d>'),
      example: exampleIn(content, '<e>', '<e row>'),
      wideExample: exampleIn(content, '<e row>', '<e>'),
    })
    start = body.indexOf('<p', end)
  }
  return properties
}

/** A description may have paragraphs of its own, so a property's `</p>` is the last before the next property. */
function closingOf(body: string, from: number): number {
  const next = /<p\s+(?:name|type|required)\b|$/g
  next.lastIndex = from
  const end = body.lastIndexOf('</p>', next.exec(body)?.index)
  return end < from ? -1 : end
}

/** An example may show its own end tag, so it ends at the last one before an example of the other kind. */
function exampleIn(content: string, open: string, other: string): string {
  const next = content.indexOf(other, content.indexOf('</e>', content.indexOf(open)))
  return between(next < 0 ? content : content.slice(0, next), open, '</e>')
}

function between(text: string, open: string, close: string): string {
  const start = text.indexOf(open)
  const end = text.lastIndexOf(close)
  return start >= 0 && end > start ? text.slice(start + open.length, end) : ''
}
