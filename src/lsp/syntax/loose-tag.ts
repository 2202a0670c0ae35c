import type { Range } from '../../text/splice.js'
import { matchAt } from '../../text/text.js'

const NAME = /[\p{L}\d_:.-]*/uy
const ATTRIBUTE = /[\s,;]*([\p{L}_][\p{L}\d_:.-]*)(\s*=\s*)?/uy
const TAG_END = /\s*(\/?)\s*>/y
const SPACE = /\s*/y

/** An attribute with the offsets of its parts, as both a schema's reader and `looseTagAt` give it. */
export interface PlacedAttribute {
  readonly nameStart: number
  readonly valueStart: number
  readonly value: string | undefined
}

/** A start tag, which may be half typed. */
export interface LooseTag extends Range {
  readonly name: string
  readonly attributes: ReadonlyMap<string, PlacedAttribute>
  /** How it ends: with `>`, with `/>`, or not at all. */
  readonly ending: 'open' | 'empty' | 'none'
}

/** Reads as much as makes sense of the start tag at a `<`, or of the `%` marker at a `%`. It never fails. */
export function looseTagAt(text: string, start: number): LooseTag {
  const [name = ''] = matchAt(NAME, text, start + 1) ?? []
  const attributes = new Map<string, PlacedAttribute>()
  let end = start + 1 + name.length
  while (name) {
    const [whole, attribute = '', equals = ''] = matchAt(ATTRIBUTE, text, end) ?? []
    if (!whole) break
    end += whole.length
    const nameStart = end - equals.length - attribute.length
    const quote = equals && /["']/.test(text.charAt(end)) ? text.charAt(end) : undefined
    const valueEnd = quote ? endOfValue(text, end + 1, quote) : end
    const value = quote && text.slice(end + 1, valueEnd)
    attributes.set(attribute, { nameStart, valueStart: quote ? end + 1 : nameStart, value })
    end = valueEnd + Number(!!quote && text[valueEnd] === quote)
  }
  const [closing, slash] = matchAt(TAG_END, text, end) ?? []
  const ending = closing ? (slash ? 'empty' : 'open') : 'none'
  return { name, attributes, start, end: end + (closing ?? matchAt(SPACE, text, end)?.[0] ?? '').length, ending }
}

/** A quote that begins a later value does not close this one, which then ends with its line. */
function endOfValue(text: string, start: number, quote: string): number {
  const close = text.indexOf(quote, start)
  if (close < 0) return text.length
  const lineEnd = text.indexOf('\n', start)
  return lineEnd >= 0 && lineEnd < close && text[close - 1] === '=' ? lineEnd : close
}

export function valueRange({ valueStart, value = '' }: PlacedAttribute): Range {
  return { start: valueStart, end: valueStart + value.length }
}

/** The attribute whose name or value holds an offset. */
export function attributeAt(
  attributes: LooseTag['attributes'],
  offset: number,
): { readonly name: string; readonly part: 'name' | 'value'; readonly range: Range } | undefined {
  for (const [name, attribute] of attributes) {
    const nameRange = { start: attribute.nameStart, end: attribute.nameStart + name.length }
    if (holds(nameRange, offset)) return { name, part: 'name', range: nameRange }
    const range = valueRange(attribute)
    if (attribute.value !== undefined && holds(range, offset)) return { name, part: 'value', range }
  }
  return undefined
}

/** Whether a cursor is in a range, or touches either of its ends. */
export function holds({ start, end }: Range, offset: number): boolean {
  return start <= offset && offset <= end
}
