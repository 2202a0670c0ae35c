import type { CommandLine, NamedFlag } from '../command-line.js'

/** Reads `--no-name`. It leaves the flag with an empty list of texts, to which a later mention adds. */
export function readNegation({ flags, texts }: CommandLine, word: string): boolean {
  const typed = word.split('=', 1).join('')
  if (!negationsOf(flags).includes(typed)) return false
  if (typed !== word) throw new Error(`${typed} takes no value.`)
  texts.set(typed.slice('--no-'.length), [])
  return true
}

export function negationsOf(flags: NamedFlag[]): string[] {
  return flags.flatMap(([name, flag]) => (flag.negatable ? `--no-${name}` : []))
}

export function setNegated({ flags, texts }: CommandLine, args: Record<string, unknown>): void {
  for (const [name] of flags) if (texts.get(name)?.length === 0) args[name] = false
}
