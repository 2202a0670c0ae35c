import type { Range } from './splice.js'
import { dedent, trimBlankLines } from './text.js'

const REGION_MARK = /\/\* *(start|end) example *\*\//g

/** The ranges of a file between its `start example` and `end example` comments. */
export function exampleRanges(text: string): Range[] {
  const ranges: Range[] = []
  let start: number | undefined
  for (const mark of text.matchAll(REGION_MARK)) {
    if (mark[1] === 'start') {
      start ??= mark.index + mark[0].length
    } else {
      // An end with no start before it closes a region that began with the file.
      if (start !== undefined || !ranges.length) ranges.push({ start: start ?? 0, end: mark.index })
      start = undefined
    }
  }
  if (start !== undefined) ranges.push({ start, end: text.length })
  return ranges
}

/** The parts of a file that its comments mark as the example, or all of it if it has none. */
export function exampleRegions(text: string, separator = '\n'): string {
  const regions = exampleRanges(text).map(({ start, end }) => dedent(trimBlankLines(text.slice(start, end))))
  return regions.length ? regions.join(separator) : trimBlankLines(text)
}
