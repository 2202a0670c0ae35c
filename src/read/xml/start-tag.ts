import { InputError } from '../../source/diagnostic.js'
import type { SourceFile } from '../../source/source-file.js'

const ATTRIBUTE = /\s*([\p{L}_][\p{L}\d_:.-]*)(?:\s*=\s*("[^"]*"|'[^']*'))?/uy
const TAG_END = /\s*(\/?)\s*>/y

export interface StartTag {
  /** The text between the element's name and the end of the tag. */
  readonly attributes: string
  readonly end: number
  readonly isEmpty: boolean
  /** The attributes that are given more than once. */
  readonly repeated: readonly string[]
}

/** Finds the end of a start tag, whose quoted values may hold `<` and `>`. Throws an `InputError` if it is malformed. */
export function startTagAt(source: SourceFile, start: number, name: string): StartTag {
  const { text } = source
  const afterName = start + 1 + name.length
  const seen = new Set<string>()
  const repeated: string[] = []
  let at = afterName
  let lastValue = ''
  ATTRIBUTE.lastIndex = at
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    const attribute = match[1] ?? ''
    if (seen.has(attribute)) repeated.push(attribute)
    seen.add(attribute)
    lastValue = match[2] ?? lastValue
    at = ATTRIBUTE.lastIndex
  }
  TAG_END.lastIndex = at
  const end = TAG_END.exec(text)
  if (end) return { attributes: text.slice(afterName, at), end: TAG_END.lastIndex, isEmpty: end[1] === '/', repeated }
  const stop = at + Math.max(0, text.slice(at, at + 200).search(/[^\s=]/))
  throw new InputError(`The tag <${name}> is malformed: ${causeAt(text, at, stop, lastValue)}.`, source.locate(stop))
}

/** The offset of an attribute's value in a start tag, or of its name if it has none or `part` asks for that. */
export function attributeOffset(text: string, afterName: number, attribute: string, part: 'name' | 'value'): number {
  ATTRIBUTE.lastIndex = afterName
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    if (match[1] !== attribute) continue
    return part === 'value' && match[2]
      ? ATTRIBUTE.lastIndex - match[2].length + 1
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
