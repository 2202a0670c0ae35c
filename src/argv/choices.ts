import type { Flag, Value } from './command-line.js'

export function checkChoice({ choices }: Flag, value: Value, label: string): void {
  if (!choices || choices.includes(value)) return
  throw new Error(`${label} must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}.`)
}
