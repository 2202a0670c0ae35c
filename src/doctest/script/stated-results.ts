import type { Comment } from '@babel/types'
import { dedent } from '../../text/text.js'
import type { Passage, StatedResult } from '../expectation.js'
import { type Fence, locate } from '../fence.js'
import { leadingLiteral } from './literal.js'

const ARROW_START = /^[ \t]*=> ?/
const STRING_OR_BRACKET = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`[^`]*`|\s\/\/.*|[`()[\]{}]/g

/** The text of a line comment, after its `//` and its arrow. The offsets are in the fence's code. */
interface CommentLine {
  readonly text: string
  readonly slashes: number
  readonly end: number
  readonly hasArrow: boolean
}

/** The results that a fence's comments state, each with the offset of its comment. */
export function statedResults(fence: Fence, comments: readonly Comment[]): [offset: number, result: StatedResult][] {
  return runsOf(fence.code, comments).flatMap((run) => {
    const results: [number, StatedResult][] = []
    for (let index = 0; index < run.length; index++) {
      const first = run[index]
      if (!first?.hasArrow) continue
      const count = lineCount(run.slice(index))
      const below = untilArrow(run.slice(index + count))
      results.push([first.slashes, resultOf(fence, first, run.slice(index + 1, index + count), below)])
      index += count - 1
    }
    return results
  })
}

/** The line comments, in runs that have nothing but a line end between them. */
function runsOf(code: string, comments: readonly Comment[]): CommentLine[][] {
  const runs: CommentLine[][] = []
  let previousEnd: number | undefined
  for (const { type, value, start = 0, end = 0 } of comments) {
    if (type !== 'CommentLine') continue
    if (previousEnd === undefined || !/^\n[ \t]*$/.test(code.slice(previousEnd, start))) runs.push([])
    const written = value.trimEnd()
    const text = written.replace(ARROW_START, '')
    runs.at(-1)?.push({ text, slashes: start, end: start + 2 + written.length, hasArrow: text !== written })
    previousEnd = end
  }
  return runs
}

/** How many of some lines surely belong to the result that the first begins. */
function lineCount(lines: readonly CommentLine[]): number {
  const [first = '', ...others] = lines.map(({ text }) => text.trim())
  const following = untilArrow(lines.slice(1))
  if (!first) return 1 + following.length
  let text = first
  for (const [index, line] of ['', ...others].entries()) {
    text += index ? `\n${line}` : ''
    if (isOpen(text)) continue
    if (index || leadingLiteral(text)) return index + 1
    break
  }
  // Text goes on over the lines that are indented to stand below it.
  const firstFlush = following.findIndex((line) => !/^(?: {2}|\t|$)/.test(line.text))
  return 1 + following.slice(0, firstFlush < 0 ? undefined : firstFlush).findLastIndex((line) => line.text) + 1
}

function untilArrow(lines: readonly CommentLine[]): CommentLine[] {
  const next = lines.findIndex(({ hasArrow }) => hasArrow)
  return lines.slice(0, next < 0 ? undefined : next)
}

/** Whether a text ends inside a bracket or a template, or between two strings that are added. */
function isOpen(text: string): boolean {
  const signs = text.match(STRING_OR_BRACKET) ?? []
  const count = (some: string): number => signs.filter((sign) => some.includes(sign)).length
  return count('([{') > count(')]}') || count('`') > 0 || /['"] \+$/.test(text)
}

function resultOf(
  fence: Fence,
  first: CommentLine,
  rest: readonly CommentLine[],
  below: readonly CommentLine[],
): StatedResult {
  const head = first.text.trimStart()
  const text = [
    ...(head ? [head] : []),
    ...(rest.length ? [dedent(rest.map((line) => line.text).join('\n'))] : []),
  ].join('\n')
  const [start, end] = [first.end - head.length, (rest.at(-1) ?? first).end]
  const passage = (part: string, from: number, to: number): Passage => ({
    text: part,
    start: locate(fence, from),
    end: locate(fence, to),
  })
  const literal = leadingLiteral(text)
  return {
    ...passage(text, start, end),
    arrow: locate(fence, first.slashes),
    // A remark is always on the last line, so it is as long in the file as it is in the text.
    ...(literal && { literal: passage(literal, start, end - (text.length - literal.length)) }),
    below: below.map((line) => passage(line.text.trim(), line.slashes, line.end)),
  }
}
