import type { Flag, Value } from '../command-line.js'
import { labelOf } from '../values.js'

export function checkChoices(name: string, flag: Flag, values: Value[]): void {
  for (const value of values) {
    if (!flag.choices || flag.choices.includes(value)) continue
    throw new Error(`${labelOf(name, flag)} must be one of ${flag.choices.join(', ')}, not ${JSON.stringify(value)}.`)
  }
}
