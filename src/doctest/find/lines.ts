import { dedent } from '../../text/text.js'
import { type Fence, readInfo } from '../fence.js'

/** A line of the text in a comment or an element. */
export interface Line {
  readonly number: number
  /** The columns of the file's line that come before `text`. */
  readonly margin: number
  readonly text: string
}

/** A fence may open in a list or quote, or straight after the tag of its element. */
const OPENER = /^(?:[\s>*+-]|\d+[.)]|<[^`~]*[>[])*(`{3,}|~{3,})([^`]*)$/

/** The fences among some lines. One that names no language is given `usualLanguage`. */
export function fencesAmong(file: string, lines: readonly Line[], usualLanguage = ''): Fence[] {
  const fences: Fence[] = []
  for (let index = 0; index < lines.length; index++) {
    const opener = lines[index]?.text ?? ''
    const [, marks, info = ''] = OPENER.exec(opener) ?? []
    if (!marks) continue
    const quotes = new RegExp(`^(?:\\s*>){0,${/^[\s>]*/.exec(opener)?.[0].replace(/\s/g, '').length}}`)
    const closer = new RegExp(`^[\\s>]*${marks}+\\s*(?:$|<|]]>)`)
    const body: Line[] = []
    for (let line = lines[++index]; line && !closer.test(line.text); line = lines[++index]) {
      body.push(withoutStart(line, quotes))
    }
    if (body.length) fences.push(fenceOf(file, body, info.trim() || usualLanguage))
  }
  return fences
}

/** Some lines of code as a fence. `info` is what would follow its opening marks. */
export function fenceOf(file: string, lines: readonly Line[], info: string): Fence {
  const code = dedent(lines.map(({ text }) => text).join('\n'))
  const widths = code.split('\n').map((text) => text.length)
  const margins = lines.map(({ margin, text }, index) => margin + text.length - (widths[index] ?? 0))
  return { ...readInfo(info), file, line: lines[0]?.number ?? 1, code, margins }
}

/** A line with what a pattern matches at its start added to its margin. */
export function withoutStart(line: Line, pattern: RegExp): Line {
  const width = pattern.exec(line.text)?.[0].length ?? 0
  return { ...line, margin: line.margin + width, text: line.text.slice(width) }
}

/** The lines of a text that starts at a place in its file. */
export function linesOf(text: string, start: { line: number; column: number }): Line[] {
  return text
    .split('\n')
    .map((line, index) => ({ number: start.line + index, margin: index ? 0 : start.column - 1, text: line }))
}
