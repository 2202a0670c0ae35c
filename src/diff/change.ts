import { codeSpan } from '../text/text.js'

/** The parts of a version number, from the one that the gravest change must raise. */
export const LEVELS = ['major', 'minor', 'patch'] as const

export type Level = (typeof LEVELS)[number]

/** One way in which a package's types or command line differ from those of a release. */
export interface InterfaceChange {
  readonly level: Level
  /** What changed, such as `Options.size`, `fill(options)` or `shelf add --size`. */
  readonly path: string
  /** A sentence in Markdown. */
  readonly message: string
  /** The package that has the change, when a whole monorepo is compared. */
  readonly package?: string
}

const LONGEST_QUOTE = 80
const MOST_LISTED = 8

/** The part of the version that some changes must raise. */
export function bumpOf(changes: readonly Pick<InterfaceChange, 'level'>[]): Level | 'none' {
  return LEVELS.find((level) => changes.some((change) => change.level === level)) ?? 'none'
}

/** A user's text as code on one line of a message. */
export function quote(text: string): string {
  const letters = [...text.replace(/\s*[\n\r]\s*/g, ' ')]
  return codeSpan(
    letters.length > LONGEST_QUOTE ? `${letters.slice(0, LONGEST_QUOTE).join('')}…` : letters.join('') || '""',
  )
}

/** Such as "`a`, `b` or `c`". */
export function quoteEither(texts: readonly string[]): string {
  const quotes = [...new Set(texts)].map(quote)
  const last = quotes.length > MOST_LISTED + 1 ? `${quotes.splice(MOST_LISTED).length} others` : quotes.pop()
  return quotes.length ? `${quotes.join(', ')} or ${last}` : (last ?? '')
}

/** Some prose in a form that is the same however its lines are wrapped. */
export function wording(...texts: readonly (string | undefined)[]): string {
  return texts.join(' ').replace(/\s+/g, ' ').trim()
}
