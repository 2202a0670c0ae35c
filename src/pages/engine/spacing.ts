// In the modern style a block has a blank line on each side, as Prettier and markdownlint want. What is beside a block
// may be another marker or a comment, so the lines are added once all the edits of a text are made.
import { type Edit, splice, splicedSegments } from '../../text/splice.js'
import { lineAt, startsLine } from '../outline/lines.js'
import type { Piece } from '../scan/found.js'
import { isInHtml, type Scanned } from '../scan/scanned.js'
import { indented, isInRow, marginAt } from './fit.js'

const BLOCK = /^(?:```|#{1,6} |\| |- |---$)|\n\n/
const BLANK = /^[ \t>]*$/

/** An edit that may be a block, whose lines then start with `margin`. */
export interface SpacedEdit extends Edit {
  readonly margin?: string
}

/** The edit for a result that is a block of Markdown, outside HTML and tables. */
export function blockEdit(scanned: Scanned, piece: Piece, made: string): SpacedEdit | undefined {
  const { source, outline } = scanned
  const { start, end, line } = piece
  if (!BLOCK.test(made) || isInHtml(scanned, start) || isInRow(source.text, outline, piece)) return undefined
  const margin = marginAt(outline, piece)
  const from = startsLine(line, start) && BLANK.test(line.lead) ? Math.min(start, line.start + margin.length) : start
  return { start: from, end, text: indented(made, margin, margin), margin }
}

/** As `splicedSegments`, for edits that are in order, with blank lines around the blocks. */
export function spliceSpaced(original: string, edits: readonly SpacedEdit[]): string[] {
  if (edits.every(({ margin }) => margin === undefined)) return splicedSegments(original, edits)
  const text = splice(original, edits)
  const gaps: Edit[] = []
  let shift = 0
  for (const edit of edits) {
    const start = edit.start + shift
    shift += edit.text.length - (edit.end - edit.start)
    if (edit.margin === undefined) continue
    for (const gap of [gapBefore(text, start, edit.margin), gapAfter(text, edit.end + shift, edit.margin)]) {
      // Two blocks in a row ask for the same gap.
      if (gap && gap.start > (gaps.at(-1)?.end ?? -1)) gaps.push(gap)
    }
  }
  return splicedSegments(text, gaps)
}

function gapBefore(text: string, start: number, margin: string): Edit | undefined {
  const line = lineAt(text, start)
  if (!startsLine(line, start)) {
    const wordsEnd = line.start + text.slice(line.start, start).trimEnd().length
    return { start: wordsEnd, end: start, text: `\n${margin.trimEnd()}\n${margin}` }
  }
  if (!line.start || !BLANK.test(text.slice(line.start, start)) || isBlankAt(text, line.start - 1)) return undefined
  return { start: line.start, end: line.start, text: `${margin.trimEnd()}\n` }
}

function gapAfter(text: string, end: number, margin: string): Edit | undefined {
  const line = lineAt(text, end)
  const words = text.slice(end, line.end).trimStart()
  if (words) return { start: end, end: line.end - words.length, text: `\n${margin.trimEnd()}\n${margin}` }
  if (line.end === text.length || isBlankAt(text, line.end + 1)) return undefined
  return { start: end, end: line.end + 1, text: `\n${margin.trimEnd()}\n` }
}

function isBlankAt(text: string, offset: number): boolean {
  const { start, end } = lineAt(text, offset)
  return BLANK.test(text.slice(start, end))
}
