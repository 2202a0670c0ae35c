import type { Flag, NamedFlag } from '../command-line.js'
import { flagsIn, looksLikeFlag } from '../spelling.js'

/** The value of a flag that may stand alone, unless the next word is its value. */
export function impliedValue(flags: NamedFlag[], named: NamedFlag[], words: string[]): string | undefined {
  const [, flag] = named.find(([, { implied }]) => implied !== undefined) || []
  const next = words[words.length - 1]
  if (!flag || next === undefined || looksLikeFlag(next) || flagsIn(flags, next).length) return flag?.implied
  const items = flag.delimiter ? next.split(flag.delimiter) : [next]
  return items.every((item) => isAllowed(flag, item)) ? undefined : flag.implied
}

function isAllowed({ choices, number }: Flag, text: string): boolean {
  return !choices || choices.includes(number && text.trim() ? Number(text) : text)
}
