import type { AttributeSpec } from '../../read/xml/dialect.js'
import { codeSpan } from '../../text/text.js'
import type { Explanation } from '../language.js'
import { attributeAt, holds, type LooseTag } from './loose-tag.js'

/** The help of a tag's name, or of the attribute's name that an offset is on. */
export function explainTag(
  { name, start, attributes }: Pick<LooseTag, 'name' | 'start' | 'attributes'>,
  offset: number,
  about: { readonly help: string; readonly attributes: readonly AttributeSpec[] },
): Explanation | undefined {
  const nameRange = { start: start + 1, end: start + 1 + name.length }
  if (holds(nameRange, offset)) return { ...nameRange, help: `${codeSpan(name)}\n\n${about.help}` }
  const found = attributeAt(attributes, offset)
  const spec = found?.part === 'name' ? about.attributes.find((each) => each.name === found.name) : undefined
  if (!found || !spec) return undefined
  const choices = spec.choices ? ` One of ${spec.choices.map(codeSpan).join(', ')}.` : ''
  return { ...found.range, help: `${codeSpan(spec.name)}\n\n${spec.help}${choices}` }
}
