import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { type Edit, splice } from '../../text/splice.js'
import { endOfMatch } from '../../text/text.js'

export const NAME = /[\p{L}_][\p{L}\d_:.-]*/uy
/** An attribute's name, any value, and any stray sign after them: a comma, a semicolon or a doubled quote. */
const ATTRIBUTE = /\s*([\p{L}_][\p{L}\d_:.-]*)(?:\s*=\s*("[^"]*"|'[^']*'))?([,;]|(?<=")"(?=[\s/>]))?/uy
/** All the attributes of a tag that needs no repair, which is nearly every tag. */
const TIDY_ATTRIBUTES = new RegExp(
  String.raw`(?:\s+[A-Za-z_][\w:.-]*(?:="[^"]*"|='[^']*')?){0,${LIMITS.attributes}}(?=\s*/?>)`,
  'y',
)
const TAG_END = /\s*(?:\/\s*)?>/y

/** The attributes of a start tag as one piece of text, which fast-xml-parser can read. */
export interface AttributeText {
  /** The text has the length that it has in the schema, with a space in the place of each stray sign. */
  readonly text: string
  /** The offsets of the stray signs in the schema. */
  readonly strays: readonly number[]
}

export interface AttributeList {
  /** The values as typed, without their quotes. An attribute with no value is `true`. */
  readonly attributes: ReadonlyMap<string, string | true>
  /** How many attributes there are, repeats included. */
  readonly count: number
  /** The offsets of commas and the like between the attributes. */
  readonly strays: readonly number[]
  /** The last value, with its quotes. */
  readonly lastValue: string
  readonly end: number
}

/**
 * Cuts the attributes out of the start tag at an offset, and throws an `InputError` if the tag is malformed.
 * fast-xml-parser cannot be left to check that: it reads on past a missing quote, and gives no place for a fault.
 */
export function attributeTextAt(source: SourceFile, start: number, name: string): AttributeText {
  const { text } = source
  const afterName = start + 1 + name.length
  const tidyEnd = endOfMatch(TIDY_ATTRIBUTES, text, afterName)
  if (tidyEnd) return { text: text.slice(afterName, tidyEnd), strays: [] }

  const list = attributesAt(text, afterName)
  const { count, strays, end } = list
  if (count > LIMITS.attributes)
    throw new InputError(
      `The tag <${name}> is over the limit of ${LIMITS.attributes} attributes.`,
      source.locate(start),
    )
  if (!endOfMatch(TAG_END, text, end)) {
    const { cause, offset } = malformedTagCause(text, list)
    throw new InputError(`The tag <${name}> is malformed: ${cause}.`, source.locate(offset))
  }
  const blank = (offset: number): Edit => ({ start: offset - afterName, end: offset - afterName + 1, text: ' ' })
  return { text: splice(text.slice(afterName, end), strays.map(blank)), strays }
}

/** Reads attributes up to the first fault. It serves the tags that are not XML: a page's, and a schema's untidy ones. */
export function attributesAt(text: string, afterName: number): AttributeList {
  const attributes = new Map<string, string | true>()
  const strays: number[] = []
  let count = 0
  let end = afterName
  let lastValue = ''
  ATTRIBUTE.lastIndex = afterName
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const { 1: attribute = '', 2: value, 3: stray } = match
    count++
    attributes.set(attribute, value?.slice(1, -1) ?? true)
    lastValue = value ?? lastValue
    end = ATTRIBUTE.lastIndex
    if (stray) strays.push(end - 1)
  }
  return { attributes, count, strays, lastValue, end }
}

/** Why a tag does not end after its attributes, and where. */
export function malformedTagCause(text: string, { end, lastValue }: AttributeList): { cause: string; offset: number } {
  const offset = end + Math.max(0, text.slice(end, end + 200).search(/[^\s=]/))
  return { cause: causeAt(text, end, offset, lastValue), offset }
}

function causeAt(text: string, at: number, stop: number, lastValue: string): string {
  const char = text.charAt(stop)
  const isValue = text.slice(at, stop).includes('=')
  if (/[‘’“”„«»]/.test(char) || /[’”]\s*(\/?>|[\w-]+=)/.test(lastValue))
    return 'a value must be in straight quotes, not curly ones'
  if (isValue) return /["']/.test(char) ? 'this quote is not closed' : 'a value must be in quotes'
  if (/=\s*["']$/.test(lastValue) || /["']/.test(char)) return 'a quote before this place is missing or extra'
  return char && char !== '<' ? `"${char}" cannot stand here` : 'it has no ">"'
}
