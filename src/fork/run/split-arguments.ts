import { InputError } from '../../diagnostics/diagnostic.js'

/**
 * Splits at white space outside quotes. There are no escapes and no expansions, so Windows paths and `$` stay as typed.
 * A single quote opens only at the start of a word or after `=`, which leaves the apostrophe of `it's` alone.
 */
export function splitArguments(line: string): string[] {
  const words: string[] = []
  let word: string | undefined
  for (let index = 0; index < line.length; index++) {
    const char = line.charAt(index)
    if (/\s/.test(char)) {
      if (word !== undefined) words.push(word)
      word = undefined
    } else if (char === '"' || (char === "'" && (word === undefined || line[index - 1] === '='))) {
      const close = line.indexOf(char, index + 1)
      if (close < 0) throw new InputError(`The quote ${char} is not closed.`)
      word = (word ?? '') + line.slice(index + 1, close)
      index = close
    } else {
      word = (word ?? '') + char
    }
  }
  return word === undefined ? words : [...words, word]
}
