import { type MatcherView, XMLParser } from 'fast-xml-parser'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Job } from '../../job/job.js'
import { endOfMatch } from '../../text/text.js'
import type { Attribute } from './attributes.js'
import { SchemaElement } from './element.js'
import { mask } from './mask.js'

const QUOTE = /["']/g

/** The root element of a schema. Throws an `InputError` if the file is malformed. */
export function parseXml(job: Job, source: SourceFile): SchemaElement {
  const [root, second] = topElements(job, source)
  if (!root)
    throw new InputError(
      'The schema has no elements.',
      source.locate(0),
      'A schema begins with <types> or <arguments>.',
    )
  if (second) throw new InputError(`The element <${second.name}> stands outside <${root.name}>.`, second.location)
  return root
}

/**
 * Has fast-xml-parser read the nesting and the attributes of the masked schema. The elements are built from its
 * callbacks, because its own tree drops a repeated attribute and refuses one named `constructor`.
 */
function topElements(job: Job, source: SourceFile): SchemaElement[] {
  const { skeleton, elements } = mask(source)
  const roots: SchemaElement[] = []
  /** For each depth, the list that the next element of that depth joins. */
  const siblings = [roots]
  let index = 0
  let attributes = new Map<string, Attribute>()
  let latest: Attribute
  /** The parser gives no offsets for attributes, so each is looked up in the schema from the end of the last one. */
  let offset = elements[0]?.afterName ?? 0

  new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: false,
    trimValues: false,
    jPath: false,
    transformAttributeName(name) {
      const start = source.text.indexOf(name, offset)
      const earlier = attributes.get(name)
      latest = { nameStart: earlier?.nameStart ?? start, valueStart: start, value: undefined, isRepeated: !!earlier }
      attributes.set(name, latest)
      offset = start + name.length
      return 'attribute'
    },
    attributeValueProcessor(_name, value) {
      latest.value = value
      latest.valueStart = endOfMatch(QUOTE, source.text, offset) ?? offset
      offset = latest.valueStart + value.length
    },
    updateTag(_name, path) {
      const masked = elements[index++]
      if (!masked) throw new Error(`The XML parser found an element that the mask did not, in ${source.path}.`)
      const depth = (path as MatcherView).getDepth()
      const children: SchemaElement[] = []
      siblings[depth - 1]?.push(new SchemaElement(job, source, masked, attributes, children))
      siblings[depth] = children
      attributes = new Map()
      offset = elements[index]?.afterName ?? 0
      return false
    },
  }).parse(skeleton)
  return roots
}
