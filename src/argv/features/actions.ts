import type { CommandLine, NamedFlag } from '../command-line.js'
import { usedFlags } from './uses.js'

/** What the parser is asked to print, if anything. Help comes before the version. */
export function actionOf(line: CommandLine): string | undefined {
  const asked = usedFlags(line).map(([, flag]) => flag.action)
  return asked.includes('help') ? 'help' : asked.find(Boolean)
}

export function hasAction(flags: NamedFlag[], texts: CommandLine['texts']): boolean {
  return flags.some(([name, flag]) => flag.action && texts.has(name))
}
