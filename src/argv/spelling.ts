import type { NamedFlag } from './command-line.js'

/** The arguments that one name or short stands for, and the value that came in the same word. */
export type Mention = [named: NamedFlag[], attached?: string | undefined]

export function looksLikeFlag(word: string): boolean {
  return word.length > 1 && word[0] === '-' && Number.isNaN(Number(word))
}

/** The flags in a word such as `--size=5`, `-h1`, `-vq` or `-vn5`: none, unless all are known. */
export function flagsIn(flags: NamedFlag[], word: string): Mention[] {
  if (word[0] !== '-') return []
  const isLong = word[1] === '-'
  const [key = '', ...after] = word.slice(isLong ? 2 : 1).split('=')
  const withShort = (short: string): NamedFlag[] => flags.filter(([, flag]) => flag.short === short)
  const withName = flags.filter(([name]) => isLong && name === key)
  const whole = withName.length ? withName : withShort(key)
  if (whole.length) return [[whole, after.length ? after.join('=') : undefined]]
  const letters = isLong ? [] : [...word.slice(1)]
  const mentions: Mention[] = []
  for (const [index, letter] of letters.entries()) {
    const named = withShort(letter)
    if (!named.length) return []
    if (letters[index + 1] === '=') return [...mentions, [named, letters.slice(index + 2).join('')]]
    if (named.some(([, flag]) => !flag.boolean))
      return [...mentions, [named, letters.slice(index + 1).join('') || undefined]]
    mentions.push([named])
  }
  return mentions
}
