// A long schema is read in stretches of one top-level element each, so that an edit has only its own stretch read again.
import type { Location } from '../../diagnostics/diagnostic.js'
import { SourceFile } from '../../diagnostics/source-file.js'
import { TYPES_DIALECT } from '../../read/types/dialect.js'
import { looseTagAt } from '../syntax/loose-tag.js'

const TOP_ELEMENTS = TYPES_DIALECT.get('types')?.children.join('|')
const COMMENT = '<!--[\\s\\S]*?-->'

/** How far a stretch's own lines and offsets are from those of its file. It changes as the text above is edited. */
export interface Shift {
  lines: number
  offset: number
}

/** A part of a schema as a schema of its own. The places that it gives out follow it as it moves in its file. */
export class StretchSource extends SourceFile {
  readonly shift: Shift = { lines: 0, offset: 0 }

  override locate(offset: number): Location {
    const { shift } = this
    const { file, line, column } = super.locate(offset)
    return {
      file,
      get line() {
        return line + shift.lines
      },
      column,
    }
  }
}

/** A part of a schema's text, with the tags that make a whole schema of it. */
export interface Cut {
  readonly head: string
  readonly body: string
  readonly tail: string
}

export function uncut(text: string): Cut[] {
  return [{ head: '', body: text, tail: '' }]
}

/**
 * Cuts before each line that looks like the start of a top-level element. A cut in the wrong place leaves a part whose
 * tags do not balance, so the reader finds it out.
 */
export function cut(text: string): Cut[] {
  const [first] = linesThatOpen(text, '*')
  if (first === undefined) return uncut(text)
  const starts = [0, ...linesThatOpen(text, `{0,${text.indexOf('<', first) - first}}`)]
  const head = headOf(text.slice(0, first))
  return starts.map((start, index) => ({
    head: index ? head : '',
    body: text.slice(start, starts[index + 1]),
    tail: index < starts.length - 1 ? '</types>' : '',
  }))
}

function* linesThatOpen(text: string, indent: string): Generator<number> {
  for (const match of text.matchAll(new RegExp(`${COMMENT}|\\n[ \\t]${indent}<(?:${TOP_ELEMENTS})\\s`, 'g'))) {
    if (match[0].startsWith('\n')) yield match.index + 1
  }
}

/** The root's start tag, on one line and with only the attribute that bears on its children. */
function headOf(opening: string): string {
  const text = opening.replace(new RegExp(COMMENT, 'g'), '')
  const { attributes } = looseTagAt(text, text.indexOf('<types'))
  const namespace = attributes.get('namespace')?.value ?? attributes.get('ns')?.value ?? ''
  return `<types namespace="${namespace.replace(/["\n]/g, ' ')}">\n`
}
