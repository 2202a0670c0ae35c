import type { Range } from '../../text/splice.js'
import type { Spelling } from '../call.js'
import type { Line } from '../outline/lines.js'
import type { Registration } from '../registry.js'

/** An HTML comment in an author's text, which is left out of the page. */
export interface PageComment extends Range {
  /** The line that it starts on. */
  readonly line: Line
}

/** A marker in a text. */
export interface Found extends PageComment, Omit<Spelling, 'body'> {
  readonly registration: Registration
  readonly body: Range
  /** What is in the body, if the marker is `nested`. */
  readonly children: readonly Piece[]
}

export type Piece = PageComment | Found

export function isMarker(piece: Piece): piece is Found {
  return 'registration' in piece
}

/** What a line must start with to go on in the same list item or quote. */
export function indentOf({ lead }: Line): string {
  return lead.replace(/[^\t>]/g, ' ')
}

/** The text of a piece's body, with no more indent or quote marks than it would have at the left margin. */
export function withoutIndent(text: string, line: Line, startsAtLine: boolean): string {
  const indent = indentOf(line)
  if (!indent) return text
  const strip = (row: string): string => {
    let length = 0
    while (length < indent.length && row[length] === indent[length]) length++
    return row.slice(length)
  }
  return text
    .split('\n')
    .map((row, index) => (index || startsAtLine ? strip(row) : row))
    .join('\n')
}
