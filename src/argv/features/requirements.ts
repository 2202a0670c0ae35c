import type { CommandLine } from '../command-line.js'
import { labelOf } from '../values.js'
import { whyImplied } from './implications.js'
import { asksForHelp, usedFlags } from './uses.js'

export function checkRequirements(line: CommandLine): void {
  const used = asksForHelp(line) ? [] : usedFlags(line)
  for (const [name, flag] of used) {
    const missing = line.flags.find((other) => flag.requires?.includes(other[0]) && !used.includes(other))
    if (!missing) continue
    const sentences = [`${labelOf(name, flag)} requires ${labelOf(...missing)}.`]
    sentences.push(...whyImplied(used, [name, flag]))
    throw new Error(sentences.join(' '))
  }
}
