import { didYouMean } from '../../text/suggest.js'
import type { CommandLine } from '../command-line.js'
import { withoutHiddenCommands, withoutHiddenFlags } from './hidden.js'
import { negationsOf } from './negation.js'

export function rejectFlag({ strict, flags }: CommandLine, word: string): void {
  if (!strict) return
  const typed = word.split('=', 1).join('')
  flags = withoutHiddenFlags(flags)
  const known = flags.flatMap(([name, flag]) => (flag.command ? [] : `--${name}`))
  known.push(...negationsOf(flags))
  const likely = known.filter((name) => typed.length > 2 && !negates(typed, name) && !negates(name, typed))
  reject('Unknown flag', typed, likely)
}

/** A flag's opposite is near it in spelling, and is never what was meant. */
function negates(flag: string, other: string): boolean {
  return flag.replace(/^-+no-?/, '--') === other
}

export function rejectWord({ strict, command }: CommandLine, word: string): void {
  if (!strict) return
  command = withoutHiddenCommands(command)
  reject(command.commands ? 'Unknown command' : 'Unexpected argument', word, Object.keys(command.commands || {}))
}

function reject(problem: string, typed: string, known: string[]): never {
  throw new Error(`${problem} ${JSON.stringify(typed)}. ${didYouMean(typed, known) || ''}`.trim())
}
