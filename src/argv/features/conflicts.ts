import type { CommandLine } from '../command-line.js'
import { labelOf } from '../values.js'
import { whyImplied } from './implications.js'
import { asksForHelp, usedFlags } from './uses.js'

export function checkConflicts(line: CommandLine): void {
  const used = asksForHelp(line) ? [] : usedFlags(line)
  for (const [name, flag] of used) {
    const rival = used.find(([other]) => flag.conflicts?.includes(other))
    if (!rival) continue
    const sentences = [`${labelOf(name, flag)} cannot be used with ${labelOf(...rival)}.`]
    sentences.push(...whyImplied(used, [name, flag]), ...whyImplied(used, rival))
    throw new Error(sentences.join(' '))
  }
}
