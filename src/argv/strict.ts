import { didYouMean } from '../text/suggest.js'
import type { CommandLine } from './command-line.js'

export function rejectFlag({ strict, flags }: CommandLine, word: string): void {
  if (!strict) return
  const typed = word.split('=', 1).join('')
  const known = flags.flatMap(([name, flag]) => (flag.command ? [] : `--${name}`))
  reject('Unknown flag', typed, typed.length > 2 ? known : [])
}

export function rejectWord({ strict, command }: CommandLine, word: string): void {
  if (!strict) return
  reject(command.commands ? 'Unknown command' : 'Unexpected argument', word, Object.keys(command.commands || {}))
}

function reject(problem: string, typed: string, known: string[]): never {
  throw new Error(`${problem} ${JSON.stringify(typed)}. ${didYouMean(typed, known) || ''}`.trim())
}
