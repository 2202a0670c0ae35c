/** The result that replaces a call. It is indented to fit its list or quote, and is never scanned or parsed. */
export interface Rendered {
  readonly text: string
  /** The headings and anchors in the text, in order, for the contents and the link check. */
  readonly landmarks?: readonly Landmark[]
}

/** A place on a page that a link may point to. */
export type Landmark = Heading | Anchor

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
