import type { Location } from '../../diagnostics/diagnostic.js'
import type { Range } from '../../text/splice.js'
import { type Outline, rangeAt } from '../outline/outline.js'
import type { Landmark } from '../rendered.js'
import type { Piece } from './found.js'

/** Markdown to be scanned: an author's file, or what a macro or component made. */
export interface Text {
  readonly text: string
  /** Where to report a problem at an offset. */
  locate(offset: number): Location
}

/** A text with its outline, and what was found in a range of it. */
export interface Scanned {
  readonly source: Text
  readonly outline: Outline
  readonly range: Range
  readonly pieces: readonly Piece[]
  /** The landmarks of parts that were rendered before, and so are not in the outline. */
  readonly known?: readonly (Landmark & Range)[]
}

/** Whether an offset is in an HTML block. One that a marker's own body opens will not be on the page. */
export function isInHtml({ outline, pieces }: Scanned, offset: number): boolean {
  const block = rangeAt(outline.html, offset)
  return !!block && !rangeAt(pieces, block.start)
}
