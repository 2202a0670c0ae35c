import type { CommandLine } from '../command-line.js'

/**
 * Moves the last words of a positional list to the positionals after it, as `cp a b target` needs.
 * If there are too few, those that are required come first, and the list itself before them.
 */
export function fillLaterPositionals({ flags, texts }: CommandLine): void {
  const positionals = flags.filter(([, flag]) => flag.command)
  const list = positionals.find(([, flag]) => flag.multiple)
  const words = list && texts.get(list[0])
  if (!list || !words) return
  const later = positionals.slice(positionals.indexOf(list) + 1).filter(([name]) => !texts.has(name))
  const byNeed = [...later.filter(([, flag]) => flag.required), ...later.filter(([, flag]) => !flag.required)]
  const served = byNeed.slice(0, words.length - (list[1].required ? 1 : 0))
  for (const positional of later.reverse()) {
    if (served.includes(positional)) texts.set(positional[0], words.splice(-1))
  }
  if (!words.length) texts.delete(list[0])
}
