import type { Heading, Landmark } from './marker.js'

export interface Range {
  readonly start: number
  readonly end: number
}

export interface Code extends Range {
  readonly kind: 'span' | 'fence' | 'indented'
}

/** What the engine needs to know of a Markdown text. Each list is in reading order. */
export interface Outline {
  readonly code: readonly Code[]
  readonly html: readonly Range[]
  readonly headings: readonly (Range & Heading)[]
}

export type Placed = Landmark & Range
