import type { Edit, Range } from '../../text/splice.js'
import { endOfMatch } from '../../text/text.js'

const LEAD = /(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){0,999}/y
const LINE_END = /[ \t]*(?:\n|$)/y
const LINE_END_AND_BLANKS = /(?:[ \t]*\n)*/y

/** A line of a text, without its line end. */
export interface Line extends Range {
  /** The indent, quote marks and list bullets that it starts with. */
  readonly lead: string
}

export function lineAt(text: string, offset: number): Line {
  const start = offset && text.lastIndexOf('\n', offset - 1) + 1
  const end = text.indexOf('\n', offset)
  return { start, end: end < 0 ? text.length : end, lead: text.slice(start, endOfMatch(LEAD, text, start)) }
}

/** Whether an offset is at the start of its line, not counting the indent, quote marks and bullets. */
export function startsLine(line: Line, offset: number): boolean {
  return offset <= line.start + line.lead.length
}

/** Where the next line starts, if there is only white space from an offset to the end of its own. */
export function pastLineEnd(text: string, offset: number): number | undefined {
  return endOfMatch(LINE_END, text, offset)
}

/** The edit that takes a range away, with its line if it has that to itself. */
export function removal(text: string, { start, end }: Range, line: Line): Edit {
  const nextLine = startsLine(line, start) && !/[^\s>]/.test(line.lead) && pastLineEnd(text, end)
  if (!nextLine) return { start, end, text: '' }
  const followsBlank = line.start < 2 || text[line.start - 2] === '\n'
  const pastBlanks = followsBlank ? (endOfMatch(LINE_END_AND_BLANKS, text, end) ?? 0) : 0
  return { start: line.start, end: Math.max(nextLine, pastBlanks), text: '' }
}
