// Strings that are made from others are worked out, so that listing them by hand is no change.
import { literalValue } from '../../../model/type-expression/literals.js'
import { KEYWORDS, literal, union } from './make.js'
import { optionsOf } from './resolve.js'
import type { Shape } from './shape.js'

/** The most strings that a template is multiplied out to. */
const MOST_STRINGS = 4096

export function recased(text: string, of: Shape, change: (text: string) => string): Shape | undefined {
  const strings = stringsOf(of)
  return strings && unionOf(strings.map(change), text)
}

/** The strings of a template, if they can be listed. `pieces` are the texts around its gaps, as they are written. */
export function filledIn(text: string, pieces: readonly string[], gaps: readonly Shape[]): Shape | undefined {
  const [head = '', ...tails] = pieces.map((piece, index) =>
    String(literalValue(`${index ? '`' : ''}${piece}${index < gaps.length ? '`' : ''}`) ?? piece),
  )
  let strings = [head]
  for (const [index, gap] of gaps.entries()) {
    const fillings = stringsOf(gap)
    if (!fillings || strings.length * fillings.length > MOST_STRINGS) return undefined
    strings = strings.flatMap((start) => fillings.map((filling) => start + filling + tails[index]))
  }
  return unionOf(strings, text)
}

/** What each option of a type is as a string, if all of them are single values. */
function stringsOf(type: Shape): string[] | undefined {
  const strings = optionsOf(type).map((option) => {
    if (option === KEYWORDS.null || option === KEYWORDS.undefined) return option.text
    return option.kind === 'literal' ? (option.wider ? option.key : option.text) : undefined
  })
  return strings.every((each) => each !== undefined) ? strings : undefined
}

function unionOf(strings: readonly string[], text: string): Shape {
  return union([...new Set(strings)].map(literal), text)
}
