import { descriptionCell } from '../../emit/markdown/description.js'
import { blocksOf } from '../../emit/markdown/description-syntax.js'
import { code } from '../../emit/reference/markdown/inline.js'
import type { Edit } from '../../text/splice.js'
import { matchAt } from '../../text/text.js'
import { pastLineEnd, startsLine } from '../outline/lines.js'
import { type Outline, rangeAt } from '../outline/outline.js'
import { indentOf, type Piece } from '../scan/found.js'

/** The indent at which Markdown takes a line for code. */
const CODE_INDENT = 4
const NEXT_TAG = /[ \t]*\n([ \t>]*)(?=<)/y
const NEXT_TEXT = /[ \t]*\n[ \t>]*(?!<\/|<!--)[^\s>]/y
const NEXT_HEADING = /[ \t]*\n[ \t>]*#{1,6} /y
const MARKDOWN_BLOCK = /^(?:```|~~~|#{1,6} |\| |[-*] )/
const PREFORMATTED = /(<(pre|textarea)[\s>][\s\S]*?(?:<\/\2>|$))|\n/gi

/** The edit that puts a result in place of a piece, so that it stays in its list, quote or cell and still renders. */
export function fit(text: string, outline: Outline, piece: Piece, made: string, isModern: boolean): Edit {
  const { start, end, line } = piece
  const cell = asCell(text, outline, piece, made, isModern)
  if (cell) return { start, end, text: cell }
  const result = swallowsNextLine(text, outline, piece, made) ? `${made}\n` : made
  const indent = indentOf(line)
  const margin = marginAt(outline, piece)
  if (!isMarkdownBlock(result)) return { start, end, text: indented(result, indent, margin) }

  const safeIndent = wouldBeCode(indent, margin) ? margin : indent
  // An HTML block lasts until a blank line, so without one this Markdown would show as typed.
  const lineBreak = `${rangeAt(outline.html, start) ? `\n${margin.trimEnd()}` : ''}\n`
  const opensBlock = start === line.start + line.lead.length && /[^\s>]/.test(line.lead)
  const edit = { start, end, text: indented(result, safeIndent, margin) }
  if (!startsLine(line, start)) edit.text = lineBreak + safeIndent + edit.text
  else if (!opensBlock) Object.assign(edit, { start: line.start, text: lineBreak.slice(1) + safeIndent + edit.text })

  const nextTag = matchAt(NEXT_TAG, text, end)
  if (!pastLineEnd(text, end)) return { ...edit, text: `${edit.text}\n${safeIndent}` }
  if (!nextTag || !wouldBeCode(nextTag[1] ?? '', margin)) return edit
  return { ...edit, end: end + nextTag[0].length, text: `${edit.text}\n${margin}` }
}

/**
 * Rewrites a fence as one line if its marker is in a row of a Markdown table, which a line break would end. The classic
 * style uses HTML for that, and the modern style a code span for each line.
 */
export function asCell(
  text: string,
  outline: Outline,
  piece: Piece,
  made: string,
  isModern: boolean,
): string | undefined {
  if (!isInRow(text, outline, piece) || !made.startsWith('```')) return undefined
  if (!isModern) return descriptionCell(made)
  const lines = blocksOf(made).flatMap((block) => (block.kind === 'code' ? block.code.split('\n') : []))
  return lines.flatMap((line) => (line.trim() ? code(line.trim()).replaceAll('|', '\\|') : [])).join(' ') || ' '
}

export function isInRow(text: string, outline: Outline, { start, line }: Piece): boolean {
  return text[line.start + line.lead.length] === '|' && !rangeAt(outline.html, start)
}

/** The margin of a piece: the part of its indent that keeps it in its lists and quotes, which Markdown strips. */
export function marginAt(outline: Outline, { start, line }: Piece): string {
  return expandTabs(indentOf(line)).slice(0, rangeAt(outline.contained, start)?.margin ?? 0)
}

/** Indents each line after the first. White space shows inside `<pre>` and `<textarea>`, so they get only the margin. */
export function indented(result: string, indent: string, margin: string): string {
  if (!indent) return result
  const breakWith = (lead: string, next: string | undefined): string => `\n${next === '\n' ? lead.trimEnd() : lead}`
  const indentAll = (lines: string, lead: string): string =>
    lines.replace(/\n/g, (_, at: number) => breakWith(lead, lines[at + 1]))
  if (!result.startsWith('<')) return indentAll(result, indent)
  return result.replace(PREFORMATTED, (_, element: string | undefined, _name, at: number) =>
    element ? indentAll(element, margin) : breakWith(indent, result[at + 1]),
  )
}

/**
 * Whether a result ends in a table, list or HTML block that, without a blank line, would absorb the author's next line.
 */
function swallowsNextLine(text: string, outline: Outline, { start, end }: Piece, result: string): boolean {
  const endsInList = /^\s*[-*] \[/.test(result.slice(result.lastIndexOf('\n') + 1)) && !matchAt(NEXT_HEADING, text, end)
  const goesOn = endsInList || [' |', '\n</table>', '\n</details>', '</div>'].some((ending) => result.endsWith(ending))
  return goesOn && result.includes('\n') && !rangeAt(outline.html, start) && !!matchAt(NEXT_TEXT, text, end)
}

function isMarkdownBlock(result: string): boolean {
  return result.includes('\n') && (MARKDOWN_BLOCK.test(result) || (!result.startsWith('<') && result.includes('\n\n')))
}

function wouldBeCode(indent: string, margin: string): boolean {
  return expandTabs(indent).length - margin.length >= CODE_INDENT
}

function expandTabs(indent: string): string {
  return indent.replace(/([^\t]*)\t|[^\t]+$/g, (all, before?: string) =>
    before === undefined ? all : before + ' '.repeat(CODE_INDENT - (before.length % CODE_INDENT)),
  )
}
