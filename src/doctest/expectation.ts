import type { Location } from '../diagnostics/diagnostic.js'

/** A comment that states a result starts with this. */
export const ARROW = /\/\/[ \t]*=>/

/** A piece of text in a file. */
export interface Passage {
  readonly text: string
  readonly start: Location
  readonly end: Location
}

/** What one `//=>` states. Its text is without the comment marks. */
export interface StatedResult extends Passage {
  /** The place of the `//`. */
  readonly arrow: Location
  /** The JavaScript literal that the text starts with, if all the rest is a remark. */
  readonly literal?: Passage
  /** The comment lines straight below. They are either a remark, or the further lines of a printed text. */
  readonly below: readonly Passage[]
}

/** The results that follow one statement. There are several if it runs, or prints, several times. */
export interface Expectation {
  readonly results: readonly [StatedResult, ...StatedResult[]]
  /** Where the statement starts. */
  readonly location: Location
}

/** The error that a result states, as the text after `throws`. It is empty if any error will do. */
export function statedError({ text }: Pick<Passage, 'text'>): string | undefined {
  return /^[Tt]hrows\b:?\s*(?:(?:an? )?(?:error|exception)\.?$|an? (?=\w*Error\b))?(.*)/s.exec(text)?.[1]
}
