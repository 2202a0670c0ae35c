import { XMLParser } from 'fast-xml-parser'
import { InputError } from '../../source/diagnostic.js'
import type { Job } from '../../source/job.js'
import type { SourceFile } from '../../source/source-file.js'
import { Element } from './element.js'
import { mask, NAME_PREFIX } from './mask.js'

const ATTRIBUTES = ':@'
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

interface ParsedNode {
  readonly [ATTRIBUTES]?: Readonly<Record<string, string | true>>
  readonly [name: string]: unknown
}

/** The parser refuses or renames attributes such as `constructor`, so those pass through it behind this sign. */
const ESCAPE = '@'
const RESERVED_NAMES = new Set([...Object.getOwnPropertyNames(Object.prototype), 'prototype'])

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  allowBooleanAttributes: true,
  attributeNamePrefix: '',
  transformAttributeName: (name) => (RESERVED_NAMES.has(name) ? ESCAPE + name : name),
  processEntities: false,
  trimValues: false,
  jPath: false,
})

/** The root element of a schema. Throws an `InputError` if the file is malformed. */
export function parseXml(job: Job, source: SourceFile): Element {
  const { skeleton, elements } = mask(source)
  const nodes: ParsedNode[] = parser.parse(skeleton)

  let index = 0
  const toElement = (node: ParsedNode): Element => {
    const masked = elements[index++]
    if (!masked) throw new Error(`The XML parser found an element that the mask did not, in ${source.path}.`)
    const children = (node[NAME_PREFIX + masked.name] as ParsedNode[]).map(toElement)
    return new Element(job, source, masked, attributesOf(node), children)
  }

  const [root, second] = nodes.map(toElement)
  if (!root)
    throw new InputError(
      'The schema has no elements.',
      source.locate(0),
      'A schema begins with <types> or <arguments>.',
    )
  if (second) throw new InputError(`The element <${second.name}> stands outside <${root.name}>.`, second.location)
  return root
}

function attributesOf({ [ATTRIBUTES]: parsed }: ParsedNode): Map<string, string | true> {
  const attributes = new Map<string, string | true>()
  for (const name in parsed) {
    const value = parsed[name]
    attributes.set(name[0] === ESCAPE ? name.slice(1) : name, typeof value !== 'string' || decodeEntities(value))
  }
  return attributes
}

function decodeEntities(value: string): string {
  if (!value.includes('&')) return value
  return value.replace(
    /&(?:(lt|gt|amp|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g,
    (whole, name?: string, code?: string) => {
      const point = Number(`0${code}`)
      return name ? (ENTITIES[name] ?? whole) : point > 0 && point <= 0x10ffff ? String.fromCodePoint(point) : whole
    },
  )
}
