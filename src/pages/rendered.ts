import type { Location } from '../diagnostics/diagnostic.js'

/** The Markdown that a macro or component makes, whose own markers are yet to be run. */
export interface Expansion {
  readonly text: string
  /** Whether an empty text leaves a blank line. Otherwise a call that has a line to itself takes that away. */
  readonly keepsLine?: boolean
  /** Whether the markers in the text are to stay as they are. */
  readonly isFinal?: boolean
  /** Whether its `%` markers alone are to stay as they are. */
  readonly percentIsText?: boolean
  /** Changes the result, once the markers in the text are rendered. */
  readonly finish?: (result: Rendered) => Rendered
  /** Where to report a problem at an offset in the text. Without it, problems are reported at the call. */
  readonly locate?: (offset: number) => Location
}

/** The result that replaces a call. It is indented to fit its list or quote, and is never scanned or parsed. */
export interface Rendered {
  readonly text: string
  /** The headings and anchors in the text, in order, for the contents and the link check. */
  readonly landmarks?: readonly Landmark[]
}

/** A place on a page that a link may point to. */
export type Landmark = Heading | Anchor | Mention

/** A heading, whose anchor GitHub makes from its text. */
export interface Heading {
  readonly level: number
  /** What a reader sees, without markup. */
  readonly text: string
  /** The Markdown of its entry in the contents. With none, it is not listed. */
  readonly label?: string
}

/** An element with a `name` or an `id`. */
export interface Anchor {
  readonly anchor: string
  /** The Markdown of its entry in the contents. With none, it is not listed. */
  readonly label?: string
  /** Its level in the contents. With none, it goes under the heading before it. */
  readonly level?: number
}

/** An entry of the contents that has no anchor of its own, as in the modern style. It leads to the heading before it. */
export interface Mention {
  readonly label?: string
  readonly level?: number
}
