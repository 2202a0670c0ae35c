import { type MatcherView, XMLParser } from 'fast-xml-parser'
import { InputError } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import type { Job } from '../../job/job.js'
import { type Attributes, attributeKey } from './attributes.js'
import { Element } from './element.js'
import { mask } from './mask.js'

/** Takes each element of the file that is being parsed, in document order. */
let onElement: ((depth: number, attributes: Attributes) => void) | undefined

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  allowBooleanAttributes: true,
  attributeNamePrefix: '',
  transformAttributeName: attributeKey,
  processEntities: false,
  trimValues: false,
  jPath: false,
  updateTag(_name, path, attributes) {
    onElement?.((path as MatcherView).getDepth(), attributes)
    // The parser need not build a second tree.
    return false
  },
})

/** The root element of a schema. Throws an `InputError` if the file is malformed. */
export function parseXml(job: Job, source: SourceFile): Element {
  const { skeleton, elements } = mask(source)
  const roots: Element[] = []
  /** For each depth, the elements so far that have the same parent. */
  const siblings = [roots]
  let index = 0
  onElement = (depth, attributes) => {
    const masked = elements[index++]
    if (!masked) throw new Error(`The XML parser found an element that the mask did not, in ${source.path}.`)
    const children: Element[] = []
    siblings[depth - 1]?.push(new Element(job, source, masked, attributes, children))
    siblings[depth] = children
  }
  parser.parse(skeleton)
  onElement = undefined

  const [root, second] = roots
  if (!root)
    throw new InputError(
      'The schema has no elements.',
      source.locate(0),
      'A schema begins with <types> or <arguments>.',
    )
  if (second) throw new InputError(`The element <${second.name}> stands outside <${root.name}>.`, second.location)
  return root
}
