// Just enough of Markdown to tell a description's code from its prose, at a fraction of a parser's cost.
import { dedent } from '../../text/text.js'

export type Block =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'code'; readonly code: string; readonly language: string; readonly indent: string }

/** A piece of prose, or a code span with its backticks (`text`) and without them (`code`). */
export interface Inline {
  readonly text: string
  readonly code?: string
}

export const LIST_ITEM = /^[ \t]*(?:[-*+]|\d{1,9}[.)])[ \t]+/
const OPENING_FENCE = /^([ \t]*)(`{3,}(?=[^`]*$)|~{3,})[ \t]*([\w+#.-]*)/
const INDENTED = /^(?: {4}|\t)/

/** Prose and code blocks in turn. Prose keeps its blank lines, and a fence that is never closed ends with the text. */
export function blocksOf(description: string): Block[] {
  const lines = description.split('\n')
  const blocks: Block[] = []
  let start = 0
  let hasList = false
  const endText = (end: number): void => {
    if (end > start) blocks.push({ kind: 'text', text: lines.slice(start, end).join('\n') })
  }
  for (let index = 0; index < lines.length; index++) {
    const found = fencedCode(lines, index) ?? (hasList ? undefined : indentedCode(lines, index))
    if (found) {
      endText(index)
      blocks.push(found.block)
      start = found.end
      index = found.end - 1
    } else hasList ||= LIST_ITEM.test(lines[index] ?? '')
  }
  endText(lines.length)
  return blocks
}

interface FoundCode {
  readonly block: Block
  /** The index of the first line after the block. */
  readonly end: number
}

function fencedCode(lines: readonly string[], start: number): FoundCode | undefined {
  const [, indent = '', marks, language = ''] = lines[start]?.match(OPENING_FENCE) ?? []
  if (!marks) return undefined
  const closes = (line: string): boolean => line.startsWith(marks) && /^(`+|~+)$/.test(line)
  let end = start + 1
  while (end < lines.length && !closes(lines[end]?.trim() ?? '')) end++
  const code = lines.slice(start + 1, end).map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
  return { block: { kind: 'code', code: code.join('\n'), language, indent }, end: end + 1 }
}

function indentedCode(lines: readonly string[], start: number): FoundCode | undefined {
  const isCode = (line = ''): boolean => INDENTED.test(line) && line.trim() !== ''
  if (!isCode(lines[start]) || lines[start - 1]?.trim() !== '') return undefined
  let end = start + 1
  for (let next = end; next < lines.length && (isCode(lines[next]) || !lines[next]?.trim()); next++) {
    if (isCode(lines[next])) end = next + 1
  }
  return { block: { kind: 'code', code: dedent(lines.slice(start, end).join('\n')), language: '', indent: '' }, end }
}

/** Prose and code spans in turn. A span is brought onto one line, and never reaches into the next paragraph. */
export function inlinesOf(text: string): Inline[] {
  return text.includes('`') ? text.split(/(\n[ \t]*\n)/).flatMap(paragraphInlines) : [{ text }]
}

function paragraphInlines(text: string): Inline[] {
  const runs = [...text.matchAll(/`+/g)].map(({ index, 0: { length } }) => ({ start: index, end: index + length }))
  // The runs of each length that are still to come, the nearest last.
  const ahead = new Map<number, typeof runs>()
  for (const run of runs.toReversed()) {
    const alike = ahead.get(run.end - run.start)
    if (alike) alike.push(run)
    else ahead.set(run.end - run.start, [run])
  }
  const inlines: Inline[] = []
  let from = 0
  for (const run of runs) {
    ahead.get(run.end - run.start)?.pop()
    if (run.start < from) continue
    const start = run.start + Number(isEscaped(text, run.start))
    const close = ahead.get(run.end - start)?.at(-1)
    if (!close) continue
    const marks = text.slice(start, run.end)
    const inside = text.slice(run.end, close.start).replace(/\n[ \t]*/g, ' ')
    const isPadded = inside.startsWith(' ') && inside.endsWith(' ') && inside.trim() !== ''
    inlines.push(
      { text: text.slice(from, start) },
      { text: marks + inside + marks, code: isPadded ? inside.slice(1, -1) : inside },
    )
    from = close.end
  }
  return [...inlines, { text: text.slice(from) }]
}

function isEscaped(text: string, index: number): boolean {
  let start = index
  while (text[start - 1] === '\\') start--
  return (index - start) % 2 === 1
}
