import type { Location } from '../diagnostics/diagnostic.js'

/** Markdown to be scanned: an author's file, or what a macro or component made. */
export interface Text {
  readonly text: string
  /** Where to report a problem at an offset. */
  locate(offset: number): Location
}
