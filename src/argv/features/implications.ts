import type { CommandLine, NamedFlag } from '../command-line.js'
import { labelOf } from '../values.js'
import { usedFlags } from './uses.js'

/** Sets what the arguments in use imply, and what those imply in turn. Whatever the user gave stays. */
export function addImplications(line: CommandLine): void {
  const before = line.texts.size
  for (const implication of usedFlags(line).flatMap(([, flag]) => flag.implies || [])) {
    const [target = '', ...value] = implication.split('=')
    for (const [name, flag] of line.flags) {
      if (line.texts.has(name)) continue
      if (target === name) line.texts.set(name, [value.length ? value.join('=') : (flag.implied ?? 'true')])
      else if (target === `no-${name}` && flag.negatable) line.texts.set(name, [])
    }
  }
  if (line.texts.size > before) addImplications(line)
}

/** A sentence for each argument in use that implies another, which the user may never have typed. */
export function whyImplied(used: NamedFlag[], [name, flag]: NamedFlag): string[] {
  const causes = used.filter(([, { implies = [] }]) => implies.some((one) => one.split('=')[0] === name))
  return causes.map((cause) => `${labelOf(...cause)} implies ${labelOf(name, flag)}.`)
}
