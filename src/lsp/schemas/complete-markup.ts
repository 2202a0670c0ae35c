import type { AttributeSpec, Dialect, ElementSpec } from '../../read/xml/dialect.js'
import type { Range } from '../../text/splice.js'
import type { Choice, Offer } from '../language.js'
import { fixedValues, offerAttributes, offerValues, placeInTag, TAG_CHARACTER } from '../syntax/offers.js'
import { type PlacedElement, sketch } from '../syntax/sketch.js'
import { runAt } from '../syntax/words.js'

/** The value that the cursor is in. */
export interface ValuePlace {
  readonly spec: AttributeSpec
  /** What has been typed of it, up to the cursor. */
  readonly typed: Range
  /** The elements around the cursor, outermost first. The last is the one whose attribute it is. */
  readonly elements: readonly Omit<PlacedElement, 'range' | 'children'>[]
}

/** Completes elements, end tags, attributes and fixed values by a dialect, and leaves other values to `completeValue`. */
export function completeMarkup(
  text: string,
  offset: number,
  dialect: Dialect,
  completeValue: (place: ValuePlace) => Offer | undefined,
): Offer | undefined {
  const before = text.slice(0, offset)
  const { open, unfinished: tag, endsInComment } = sketch(before, dialect)
  const parent = open.at(-1)
  if (endsInComment) return undefined
  if (!tag) return parent && /<\/[\w-]*$/.test(before.slice(-100)) ? offerEndTag(text, offset, parent.name) : undefined
  const place = placeInTag(text, tag, offset)
  if (place?.part === 'name') {
    const children = dialect.get(parent?.name ?? '')?.children.flatMap((name) => dialect.get(name) ?? [])
    return offerElements(text, offset, children ?? [...dialect.values()].slice(0, 1))
  }
  const specs = dialect.get(tag.name)?.attributes ?? []
  if (place?.part !== 'value') return place && offerAttributes(text, tag, offset, specs)
  const spec = specs.find(({ name }) => name === place.attribute)
  if (spec && fixedValues(spec).length) return offerValues(text, offset, fixedValues(spec))
  return spec && completeValue({ spec, typed: place.value, elements: [...open, tag] })
}

export function offerElements(text: string, offset: number, elements: readonly ElementSpec[]): Offer {
  const choices = elements.map(({ name, help }): Choice => ({ label: name, kind: 'element', help }))
  return { ...runAt(text, offset, TAG_CHARACTER), choices }
}

function offerEndTag(text: string, offset: number, name: string): Offer {
  const range = runAt(text, offset, TAG_CHARACTER)
  return {
    ...range,
    choices: [{ label: name, kind: 'element', snippet: text[range.end] === '>' ? undefined : `${name}>` }],
  }
}
