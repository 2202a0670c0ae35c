import { dedent, trimBlankLines } from './text.js'

const REGION_MARK = /\/\* *(start|end) example *\*\//g

/** The parts of a file between its `start example` and `end example` comments, or all of it if it has none. */
export function exampleRegions(text: string): string {
  const regions: string[] = []
  let start: number | undefined
  for (const mark of text.matchAll(REGION_MARK)) {
    if (mark[1] === 'start') {
      start ??= mark.index + mark[0].length
    } else {
      // An end with no start before it closes a region that began with the file.
      if (start !== undefined || !regions.length) regions.push(text.slice(start, mark.index))
      start = undefined
    }
  }
  if (start !== undefined) regions.push(text.slice(start))
  return regions.length ? regions.map((region) => dedent(trimBlankLines(region))).join('\n') : trimBlankLines(text)
}
