import type { Flag, Value } from '../command-line.js'
import { labelOf } from '../values.js'

export function checkRange(name: string, flag: Flag, values: Value[]): void {
  for (const value of values) {
    const wanted = typeof value === 'number' && unmetLimit(flag, value)
    if (wanted) throw new Error(`${labelOf(name, flag)} must be ${wanted}, not ${value}.`)
  }
}

/** What a number should have been, if it is not. */
export function unmetLimit({ integer, min = -Infinity, max = Infinity }: Flag, value: number): string | undefined {
  if (integer && Math.trunc(value) !== value) return 'a whole number'
  if (value >= min && value <= max) return undefined
  if (min === -Infinity) return `at most ${max}`
  return max === Infinity ? `at least ${min}` : `from ${min} to ${max}`
}
