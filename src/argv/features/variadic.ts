import type { CommandLine, NamedFlag } from '../command-line.js'
import { flagsIn, looksLikeFlag } from '../spelling.js'

/** Gives a variadic flag the words after its first value, up to the next flag. */
export function readMoreValues({ flags, texts }: CommandLine, named: NamedFlag[], words: string[]): void {
  const lists = named.filter(([, flag]) => flag.variadic)
  while (lists.length && words.slice(-1).some((next) => !looksLikeFlag(next) && !flagsIn(flags, next).length)) {
    const word = words.pop() as string
    for (const [name] of lists) texts.get(name)?.push(word)
  }
}
