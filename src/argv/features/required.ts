import type { CommandLine } from '../command-line.js'
import { labelOf } from '../values.js'
import { hasAction } from './actions.js'

export function checkRequired({ flags, texts, rest }: CommandLine): void {
  const switches = flags.filter(([name, flag]) => flag.boolean && texts.has(name)).map(([name]) => `--${name}`)
  if ([...switches, ...rest].some((word) => word === '--help' || word === '--version')) return
  if (hasAction(flags, texts)) return
  for (const [name, flag] of flags) {
    if (!flag.required || texts.has(name) || flag.default !== undefined) continue
    throw new Error(`${labelOf(name, flag)} is required.`)
  }
}
