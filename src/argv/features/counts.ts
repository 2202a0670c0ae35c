import type { CommandLine, Flag, NamedFlag } from '../command-line.js'
import { labelOf } from '../values.js'

/** Turns each counted flag, which was read as a boolean is, into a number. */
export function countMentions(line: CommandLine): void {
  line.flags = line.flags.map(([name, flag]): NamedFlag => {
    const texts = flag.count && line.texts.get(name)
    if (texts) line.texts.set(name, [`${texts.reduce((sum, text) => countAfter(sum, text, labelOf(name, flag)), 0)}`])
    return [name, asCounter(flag)]
  })
}

export function asCounter(flag: Flag): Flag {
  return flag.count ? { ...flag, boolean: false, number: true } : flag
}

/** A bare mention adds one. A value, as in `--verbose=2` or a variable, sets the count. */
function countAfter(sum: number, text: string, label: string): number {
  if (/^(true|yes|on)$/i.test(text)) return sum + 1
  if (/^(false|no|off)$/i.test(text)) return 0
  if (/^\d{1,15}$/.test(text)) return Number(text)
  throw new Error(`${label} must be a count, not ${JSON.stringify(text)}.`)
}
