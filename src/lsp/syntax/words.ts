import type { Range } from '../../text/splice.js'

const WORD_CHARACTER = /[\p{ID_Continue}$]/u
const NAME_CHARACTER = /[\p{ID_Continue}$.]/u
/** No name is longer, and the bound keeps a search within a very long line short. */
const LONGEST = 500

/** The run of characters of one kind that touches an offset. It is empty if there is none. */
export function runAt(text: string, offset: number, character: RegExp): Range {
  let [start, end] = [offset, offset]
  while (offset - start < LONGEST && character.test(text.charAt(start - 1))) start--
  while (end - offset < LONGEST && character.test(text.charAt(end))) end++
  return { start, end }
}

export function wordAt(text: string, offset: number): Range {
  return runAt(text, offset, WORD_CHARACTER)
}

/** The name with dots in it that touches an offset, without the dots of `...Rest` and `Array.<T>`. */
export function dottedNameAt(text: string, offset: number): Range {
  const { start, end } = runAt(text, offset, NAME_CHARACTER)
  const [before, after] = [text.slice(start, offset), text.slice(offset, end)]
  return {
    start: start + (/^.*\.\.|^\./.exec(before)?.[0].length ?? 0),
    end: offset + after.replace(/\.+$/, '').length,
  }
}

/** Where a text has a word, other than as a part of a longer one. */
export function placesOf(word: string, text: string): number[] {
  const places: number[] = []
  for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + 1)) {
    if (!WORD_CHARACTER.test(text.charAt(at - 1)) && !WORD_CHARACTER.test(text.charAt(at + word.length)))
      places.push(at)
  }
  return places
}

export function textOf(text: string, { start, end }: Range): string {
  return text.slice(start, end)
}

/** The part of a range that has no white space at either end. */
export function trimmed(text: string, range: Range): Range {
  const inside = textOf(text, range)
  const start = range.start + inside.length - inside.trimStart().length
  return { start, end: start + inside.trim().length }
}

/** The item of a comma list that holds an offset. */
export function listItemAt(text: string, list: Range, offset: number): Range {
  const start = list.start + text.slice(list.start, offset).lastIndexOf(',') + 1
  const length = text.slice(offset, list.end).indexOf(',')
  return trimmed(text, { start, end: length < 0 ? list.end : offset + length })
}
