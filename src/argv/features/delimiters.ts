import type { CommandLine } from '../command-line.js'

export function splitLists({ flags, texts }: CommandLine): void {
  for (const [name, { delimiter }] of flags) {
    const items = delimiter && texts.get(name)?.flatMap((text) => text.split(delimiter))
    if (items) texts.set(name, items)
  }
}
