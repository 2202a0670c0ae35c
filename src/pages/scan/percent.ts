import type { Range } from '../../text/splice.js'
import { nearest } from '../../text/suggest.js'
import { matchAt } from '../../text/text.js'
import { startsLine } from '../outline/lines.js'
import type { Registration } from '../registry.js'
import { blockEnds } from './blocks.js'
import type { Cursor } from './cursor.js'
import type { Found } from './found.js'

const WORD = /(?<![\p{L}\d])%(~(?![a-z])|[^\s:%]{1,99}(?=[\s:%]|$)):?/uy
/** A `%` in quotes or before a letter, as in `width="50%"` and `a%20b`, is part of the argument. */
const ARGUMENT = /(?:"[^"\n]{0,9999}"|%(?=[\p{L}\d]|%(?:\s|$))|[^%\n]){0,9999}/uy

/** The `%` marker at an offset, or the offset to go on from after one that is mistyped. */
export function percentAt(cursor: Cursor, start: number, markers: readonly Registration[]): Found | number | undefined {
  const [opening, name = ''] = matchAt(WORD, cursor.text, start) ?? []
  if (!opening) return undefined
  const line = cursor.lineAt(start)
  const registration = markers.find((marker) => isSpelled(marker, name))
  if (!registration) return startsLine(line, start) ? warnOfSlip(cursor, start, name, markers) : undefined

  const afterName = start + opening.length
  const rest = registration.block ? blockAfter(cursor, start, markers) : lineAfter(cursor, afterName)
  if (!rest) {
    const missing = registration.block ? 'a line with only "%" to close it' : 'a closing "%"'
    cursor.report(startsLine(line, start) ? 'error' : 'warn', start, `The marker %${name} lacks ${missing}.`)
    return line.end
  }
  const argument = cursor.text.slice(afterName, rest.argumentEnd).trim()
  if (/(^|[\s=])[“‘„]/.test(argument) && !/["']/.test(argument)) {
    cursor.report('warn', start, `The marker %${name} has curly quotes, which are only text.`, 'Use straight quotes.')
  }
  const place = { start, end: rest.end, line, body: rest.body, children: [] }
  return { ...place, registration, form: 'percent', name, argument, attributes: new Map() }
}

interface Rest {
  readonly argumentEnd: number
  readonly body: Range
  readonly end: number
}

function isSpelled({ percent, variants }: Registration, name: string): boolean {
  return percent === name || !!variants?.test(name)
}

function lineAfter(cursor: Cursor, from: number): Rest | undefined {
  const { text } = cursor
  let close = from + (matchAt(ARGUMENT, text, from)?.[0].length ?? 0)
  if (text[close] !== '%') close = from + text.slice(from, close).lastIndexOf('%')
  return close < from ? undefined : { argumentEnd: close, body: { start: close, end: close }, end: close + 1 }
}

function blockAfter(cursor: Cursor, start: number, markers: readonly Registration[]): Rest | undefined {
  const close = blockEnds(cursor, markers).get(start)
  if (!close) return undefined
  const argumentEnd = cursor.lineAt(start).end
  const body = { start: argumentEnd + 1, end: Math.max(argumentEnd + 1, close.start - 1) }
  return { argumentEnd, body, end: close.end }
}

function warnOfSlip(cursor: Cursor, start: number, name: string, markers: readonly Registration[]): undefined {
  const upper = name.replace(/^[^-]+(-(macro))?/i, (word) => word.toUpperCase())
  const names = markers.flatMap(({ percent }) => (percent && percent.length > 1 ? percent : []))
  const differsInCase = markers.some((marker) => isSpelled(marker, upper))
  const meant = differsInCase ? upper : name === upper && nearest(name, names)
  const cause = differsInCase ? ' The letter case differs.' : ''
  if (meant) cursor.report('warn', start, `There is no marker %${name}.`, `Did you mean "%${meant}"?${cause}`)
  return undefined
}
