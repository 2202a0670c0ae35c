import { InputError } from '../../source/diagnostic.js'
import { LIMITS } from '../../source/limits.js'
import type { SourceFile } from '../../source/source-file.js'
import { type Edit, splice } from '../../source/splice.js'

/** A name, any value, and any sign that was typed after them by mistake and does no harm. */
const ATTRIBUTE = /\s*([\p{L}_][\p{L}\d_:.-]*)(?:\s*=\s*("[^"]*"|'[^']*'))?([,;]|(?<=")"(?=[\s/>]))?/uy
const TAG_END = /\s*(?:(\/)\s*)?>/y

export interface StartTag {
  /** The text between the element's name and the end of the tag. */
  readonly attributes: string
  readonly end: number
  readonly isEmpty: boolean
  /** The attributes that are given more than once. */
  readonly repeated: readonly string[]
  /** The offsets of commas and the like between the attributes, which `attributes` is without. */
  readonly strays: readonly number[]
}

export interface AttributeList {
  /** The values as typed, without their quotes. An attribute with no value is `true`. */
  readonly attributes: ReadonlyMap<string, string | true>
  readonly repeated: readonly string[]
  readonly strays: readonly number[]
  /** The last value, with its quotes. */
  readonly lastValue: string
  readonly end: number
}

/** Finds the end of a start tag, whose quoted values may hold `<` and `>`. Throws an `InputError` if it is malformed. */
export function startTagAt(source: SourceFile, start: number, name: string): StartTag {
  const { text } = source
  const afterName = start + 1 + name.length
  const list = attributesAt(text, afterName)
  if (list.attributes.size + list.repeated.length > LIMITS.attributes)
    throw new InputError(
      `The tag <${name}> is over the limit of ${LIMITS.attributes} attributes.`,
      source.locate(start),
    )
  TAG_END.lastIndex = list.end
  const end = TAG_END.exec(text)
  if (!end) {
    const { cause, offset } = malformedTagCause(text, list)
    throw new InputError(`The tag <${name}> is malformed: ${cause}.`, source.locate(offset))
  }
  const { repeated, strays } = list
  const typed = text.slice(afterName, list.end)
  const blank = (offset: number): Edit => ({ start: offset - afterName, end: offset - afterName + 1, text: ' ' })
  const attributes = strays.length ? splice(typed, strays.map(blank)) : typed
  return { attributes, end: TAG_END.lastIndex, isEmpty: end[1] === '/', repeated, strays }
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

/** The offset of an attribute's value in a start tag, or of its name if it has none or `part` asks for that. */
export function attributeOffset(text: string, afterName: number, attribute: string, part: 'name' | 'value'): number {
  ATTRIBUTE.lastIndex = afterName
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    if (match[1] !== attribute) continue
    return part === 'value' && match[2]
      ? text.indexOf(match[2].charAt(0), match.index) + 1
      : text.indexOf(attribute, match.index)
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
