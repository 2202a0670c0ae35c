import { matchAt } from '../../text/text.js'
import type { CodeRange } from '../outline/outline.js'
import type { Registration } from '../registry.js'
import type { Cursor } from './cursor.js'
import type { Found } from './found.js'

const OPENING = /(`+|~+)[ \t]*(\S*)(.*)/y
/** A fence is a marker only around JSON, because `table` may also be the language of an ordinary code block. */
const MAY_BE_JSON = /^[\s>]*(?:[[{]|$)/

/** The marker that a fence is, going by its first word. */
export function fenceAt(
  cursor: Cursor,
  { start, end }: CodeRange,
  markers: readonly Registration[],
): Found | undefined {
  const { text } = cursor
  const [opening = '', marks = '', name = '', rest = ''] = matchAt(OPENING, text, start) ?? []
  const bodyStart = start + opening.length + 1
  const lastBreak = text.lastIndexOf('\n', end - 1)
  if (lastBreak < start || !text.slice(lastBreak, end).trimEnd().endsWith(marks)) {
    cursor.report('warn', start, `This fence has no closing ${marks}, so all that follows it is code.`)
    return undefined
  }
  const registration = markers.find(({ fence }) => fence?.test(name))
  if (!registration) return undefined
  const body = { start: bodyStart, end: Math.max(bodyStart, lastBreak) }
  if (!MAY_BE_JSON.test(text.slice(body.start, body.end))) {
    cursor.report('warn', start, `This fence is left as code: ${marks}${name} is a marker only around a JSON list.`)
    return undefined
  }
  const place = { start, end, line: cursor.lineAt(start), body, children: [] }
  return { ...place, registration, form: 'fence', name, argument: rest.trim(), attributes: new Map() }
}
