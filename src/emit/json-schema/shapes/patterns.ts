// The strings that templates and index signatures match, as regular expressions.

import { memoize } from '../../../js-utils/memoize.js'
import { escapeRegExp } from '../../../text/text.js'
import { NUMBER, type Shape, STRING, type TemplateShape } from './shape.js'

/** What TypeScript takes for `${number}`: any text but the empty one that `Number` reads as finite. */
const NUMBER_TEXT =
  '(?:\\s*(?:[+-]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][+-]?\\d+)?|0[xX][\\da-fA-F]+|0[bB][01]+|0[oO][0-7]+)\\s*|\\s+)'
const STARTS_LIKE_NUMBER = /^[\s\da-fA-FoOxX.+-]/
/** The keys that a number index signature applies to, which are numbers as JavaScript prints them. */
export const NUMBER_KEY = '^-?(?:0|[1-9]\\d*)(?:\\.\\d*[1-9])?$'

/** TypeScript ends a gap at the first match of the text after it, and never tries a later one. */
export function patternOf({ pieces }: TemplateShape): string {
  const endsWithStrings = (index: number): boolean =>
    pieces.slice(index).every((piece) => typeof piece === 'string' || piece.gap === 'string')
  const sources = pieces.map((piece, index) => {
    if (typeof piece === 'string') return escapeRegExp(piece)
    if (piece.gap === 'number') return NUMBER_TEXT
    const next = pieces[index + 1]
    return typeof next === 'string' && !endsWithStrings(index) ? `(?:(?!${escapeRegExp(next)})[\\s\\S])*` : '[\\s\\S]*'
  })
  return `^${sources.join('')}$`
}

/** Whether a template's pattern matches no more than TypeScript does. It may if it is unclear where a gap ends. */
export function hasExactPattern({ pieces }: TemplateShape): boolean {
  const lastGap = pieces.findLastIndex((piece) => typeof piece !== 'string')
  return pieces.slice(0, lastGap).every((piece, index) => {
    if (typeof piece === 'string') return true
    const next = pieces[index + 1]
    return typeof next === 'string' && (piece.gap === 'string' || !STARTS_LIKE_NUMBER.test(next))
  })
}

const expressionOf = memoize((template: TemplateShape) => new RegExp(patternOf(template), 'u'))
const numberKey = new RegExp(NUMBER_KEY)

export function matches(template: TemplateShape, value: unknown): boolean {
  return typeof value === 'string' && expressionOf(template).test(value)
}

/** Whether an index signature with a given key applies to the property of a given name. */
export function covers(key: Shape, name: string): boolean {
  return key === STRING || (key === NUMBER ? numberKey.test(name) : key.kind === 'template' && matches(key, name))
}
