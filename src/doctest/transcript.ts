import { InputError, type Location } from '../diagnostics/diagnostic.js'
import type { Outcome } from '../fork/run/runnable.js'
import { trimBlankLines } from '../text/text.js'
import { type Fence, locate, timeoutOf } from './fence.js'
import { type Correction, canStandIn } from './update.js'
import { keepingWildcards, matchesText } from './wildcards.js'

const LANGUAGES = ['console', 'shell-session', 'shellsession', 'shell', 'sh', 'bash', 'zsh', 'terminal']
/** A command, with the lines that a backslash continues it on, and all the lines up to the next prompt. */
const EXCHANGE = /^\$ ((?:.*\\\n)*.*)((?:\n(?!\$ ).*)*)/gm
const STATUS_LINE = /^\? (\d+)$/m

/** A command of a transcript, with what the page says that it does. */
export interface Exchange {
  readonly command: string
  readonly output: string
  readonly status: number
  readonly location: Location
  /** The end of the command, and the end of what the page states below it. */
  readonly statedAt: readonly [start: Location, end: Location]
  readonly timeoutSeconds?: number
}

export function isTranscript({ language, flags, isGenerated }: Fence): boolean {
  return LANGUAGES.includes(language) && flags.includes('run') && !flags.includes('ignore') && !isGenerated
}

/** Throws an `InputError` if the fence has no command. */
export function readTranscript(fence: Fence): Exchange[] {
  const exchanges = [...fence.code.matchAll(EXCHANGE)].map(({ 1: command = '', 2: below = '', index }): Exchange => {
    const commandEnd = index + '$ '.length + command.length
    return {
      command: command.replace(/\\\n(?:> )?/g, ''),
      output: tidy(below.replace(new RegExp(`${STATUS_LINE.source}\n?`, 'm'), '')),
      status: Number(STATUS_LINE.exec(below)?.[1] ?? 0),
      location: locate(fence, index),
      statedAt: [locate(fence, commandEnd), locate(fence, commandEnd + below.trimEnd().length)],
      timeoutSeconds: timeoutOf(fence),
    }
  })
  if (exchanges.length) return exchanges
  throw new InputError('This transcript has no command.', locate(fence, 0), 'Start the line of each command with "$ ".')
}

/** Output as a page can show it: without the blank lines around it, or spaces at the ends of its lines. */
export function tidy(output: string): string {
  return trimBlankLines(output)
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
}

/** The correction that makes an exchange true of a run, unless the output would be read as something else. */
export function restateExchange(exchange: Exchange, { stdout, status }: Outcome): Correction | undefined {
  const { output, location, statedAt } = exchange
  const printed = tidy(stdout)
  const text = matchesText(output, printed) ? output : keepingWildcards(output, printed)
  // A shell gives these statuses for a command that it cannot run, which no page means to show.
  const isAccident = (status === 126 || status === 127) && status !== exchange.status
  if (isAccident || /^\$ /m.test(text) || STATUS_LINE.test(text) || !canStandIn(location.file, text)) return undefined
  const lines = ['', ...(text ? [text] : []), ...(status ? [`? ${status}`] : [])]
  return { start: statedAt[0], end: statedAt[1], text: lines.join('\n'), marginOf: location }
}
