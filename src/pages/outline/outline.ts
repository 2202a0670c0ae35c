import type { Edit, Range } from '../../text/splice.js'
import type { Landmark } from '../rendered.js'

export type Dialect = 'markdown' | 'mdx'

export function dialectOf(file: string): Dialect {
  return /\.mdx$/i.test(file) ? 'mdx' : 'markdown'
}

export interface CodeRange extends Range {
  readonly isFence: boolean
}

/** A block inside a list or quote. `margin` is the number of columns that its containers take on each line. */
export interface Contained extends Range {
  readonly margin: number
}

export interface MarkdownLink extends Range {
  readonly url: string
}

/** A link, or a place that one may point to. */
export type Place = MarkdownLink | (Landmark & Range)

/** What the engine needs to know of a Markdown text. Each list is in reading order. */
export interface Outline {
  readonly code: readonly CodeRange[]
  readonly html: readonly Range[]
  readonly contained: readonly Contained[]
  readonly landmarks: readonly (Landmark & Range)[]
  readonly links: readonly MarkdownLink[]
  /** What must stand in place of each comment whose removal would change the blocks around it. */
  readonly separators: readonly Edit[]
  /** The labels that `[label]: url` lines define. */
  readonly definitions: readonly string[]
}

/** The range that holds an offset, in a sorted list of ranges that do not overlap. */
export function rangeAt<R extends Range>(ranges: readonly R[], offset: number): R | undefined {
  const range = ranges[countBefore(ranges, offset + 1) - 1]
  return range && offset < range.end ? range : undefined
}

/** The ranges of a sorted list that start within another. */
export function startingIn<R extends Range>(ranges: readonly R[], { start, end }: Range): R[] {
  return ranges.slice(countBefore(ranges, start), countBefore(ranges, end))
}

function countBefore(ranges: readonly Range[], offset: number): number {
  let low = 0
  let high = ranges.length
  while (low < high) {
    const middle = (low + high) >> 1
    if ((ranges[middle]?.start ?? 0) < offset) low = middle + 1
    else high = middle
  }
  return low
}

/** Lines to put after a heading or a paragraph, so that its `[references]` are links when it is parsed alone. */
export function definitionsFor(prose: string, defined: ReadonlySet<string>): string {
  const labels = [...prose.matchAll(/\[([^[\]]+)\]/g)].map(([, label = '']) =>
    label.trim().replace(/\s+/g, ' ').toLowerCase(),
  )
  return labels.map((label) => (defined.has(label) ? `\n\n[${label}]: #` : '')).join('')
}
