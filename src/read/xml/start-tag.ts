import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { type Edit, splice } from '../../text/splice.js'
import { endOfMatch } from '../../text/text.js'

/** A name, any value, and any sign that was typed after them by mistake and does no harm. */
const ATTRIBUTE = /\s*([\p{L}_][\p{L}\d_:.-]*)(?:\s*=\s*("[^"]*"|'[^']*'))?([,;]|(?<=")"(?=[\s/>]))?/uy
export const NAME = /[\p{L}_][\p{L}\d_:.-]*/uy
const SPACE = /\s*/y
const BEFORE_VALUE = /\s*=\s*["']/y
export const TAG_END = /\s*>/y
const EMPTY_TAG_END = /\s*\/\s*>/y

export interface StartTag {
  /** The text between the element's name and the end of the tag, without any stray signs. */
  readonly attributes: string
  /** How many attributes it has, repeats included. */
  readonly count: number
  /** Whether it may have commas and the like between its attributes. */
  readonly isUntidy: boolean
  readonly end: number
  readonly isEmpty: boolean
}

export interface AttributeList {
  /** The values as typed, without their quotes. An attribute with no value is `true`. */
  readonly attributes: ReadonlyMap<string, string | true>
  /** The attributes that are given more than once. */
  readonly repeated: readonly string[]
  /** The offsets of commas and the like between the attributes. */
  readonly strays: readonly number[]
  /** The last value, with its quotes. */
  readonly lastValue: string
  readonly end: number
}

/** Finds the end of a start tag, whose quoted values may hold `<` and `>`. Throws an `InputError` if it is malformed. */
export function startTagAt(source: SourceFile, start: number, name: string): StartTag {
  const { text } = source
  const afterName = start + 1 + name.length
  let afterAttributes = afterName
  let count = 0
  let isUntidy = false
  // The XML parser reads the attributes, so here they are only stepped over.
  for (ATTRIBUTE.lastIndex = afterName; ATTRIBUTE.test(text); count++) {
    afterAttributes = ATTRIBUTE.lastIndex
    const last = text[afterAttributes - 1]
    isUntidy ||= last === ',' || last === ';' || (last === '"' && text[afterAttributes - 2] === '"')
  }
  if (count > LIMITS.attributes)
    throw new InputError(
      `The tag <${name}> is over the limit of ${LIMITS.attributes} attributes.`,
      source.locate(start),
    )
  const openEnd = endOfMatch(TAG_END, text, afterAttributes)
  const end = openEnd ?? endOfMatch(EMPTY_TAG_END, text, afterAttributes)
  if (end === undefined) {
    const { cause, offset } = malformedTagCause(text, attributesAt(text, afterName))
    throw new InputError(`The tag <${name}> is malformed: ${cause}.`, source.locate(offset))
  }
  const typed = text.slice(afterName, afterAttributes)
  return { attributes: isUntidy ? withoutStrays(text, afterName) : typed, count, isUntidy, end, isEmpty: !openEnd }
}

function withoutStrays(text: string, afterName: number): string {
  const { strays, end } = attributesAt(text, afterName)
  const blank = (offset: number): Edit => ({ start: offset - afterName, end: offset - afterName + 1, text: ' ' })
  return splice(text.slice(afterName, end), strays.map(blank))
}

/** The well-formed attributes that follow an element's name. */
export function attributesAt(text: string, afterName: number): AttributeList {
  const attributes = new Map<string, string | true>()
  const repeated: string[] = []
  const strays: number[] = []
  let end = afterName
  let lastValue = ''
  ATTRIBUTE.lastIndex = afterName
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const { 1: attribute = '', 2: value, 3: stray } = match
    if (attributes.has(attribute)) repeated.push(attribute)
    attributes.set(attribute, value?.slice(1, -1) ?? true)
    lastValue = value ?? lastValue
    end = ATTRIBUTE.lastIndex
    if (stray) strays.push(end - 1)
  }
  return { attributes, repeated, strays, lastValue, end }
}

/** Why a tag does not end after its attributes, and where. */
export function malformedTagCause(text: string, { end, lastValue }: AttributeList): { cause: string; offset: number } {
  const offset = end + Math.max(0, text.slice(end, end + 200).search(/[^\s=]/))
  return { cause: causeAt(text, end, offset, lastValue), offset }
}

/** The offset of the value of an attribute, after `skipped` of its name, or of its name if it has none or `part` asks for that. */
export function attributeOffset(
  text: string,
  afterName: number,
  attribute: string,
  part: 'name' | 'value',
  skipped = 0,
): number {
  let start = afterName
  let seen = 0
  for (let end = endOfMatch(ATTRIBUTE, text, start); end; end = endOfMatch(ATTRIBUTE, text, end)) {
    const nameStart = endOfMatch(SPACE, text, start) ?? start
    start = end
    if (!text.startsWith(attribute, nameStart)) continue
    const nameEnd = nameStart + attribute.length
    if (endOfMatch(NAME, text, nameStart) !== nameEnd || seen++ < skipped) continue
    return (part === 'value' && endOfMatch(BEFORE_VALUE, text, nameEnd)) || nameStart
  }
  return afterName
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
