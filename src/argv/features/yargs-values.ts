import type { CommandLine } from '../command-line.js'
import { defaultsOf, valuesOf } from '../values.js'
import { checkChoices } from './choices.js'
import { checkRange } from './range.js'

/** Refuses a bad value before yargs can, whose message would differ and would follow the locale. */
export function checkValues({ flags, texts }: CommandLine): void {
  for (const [name, flag] of flags) {
    const values = valuesOf(name, flag, texts.get(name) || defaultsOf(flag))
    checkChoices(name, flag, values)
    checkRange(name, flag, values)
  }
}
