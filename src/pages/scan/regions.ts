import type { Range } from '../../text/splice.js'
import { matchAt } from '../../text/text.js'
import { rangeAt } from '../outline/outline.js'
import { REGION } from '../registry.js'
import { commentAt } from './comments.js'
import type { Cursor } from './cursor.js'
import type { Found, PageComment } from './found.js'

// A region's comments are HTML's, or in MDX, which has none of those, JavaScript's.
const OPENER = /(?:<!--|\{\/\*)\s*documentary:/y
const CLOSER = /<!--\s*\/documentary\s*-->|\{\/\*\s*\/documentary\s*\*\/\}/y
/** Matches the opening or the closing comment of a region, including common misspellings. */
export const REGION_COMMENT = /(?:<!--|\{\/\*)\s*(?:(?:\/|end)\s*documentary\s*(?:-->|\*\/\})|documentary\s*[:%<])/i
const NEAR_MISS = new RegExp(REGION_COMMENT, 'iy')
const COMMENT_START = /<!--|\{\/\*(?=\s*(?:\/|end)?\s*[dD]ocumentary)/.source
/** The length of both `-->` and MDX's end of a comment. */
const COMMENT_END_LENGTH = 3

export const REGION_HINT = 'A region is <!-- documentary: %TOC% -->, with any marker, and then <!-- /documentary -->.'
const MDX_REGION_HINT = 'A region is {/* documentary: %TOC% */}, with any marker, and then {/* /documentary */}.'

/** The regions of an ordinary Markdown file. Each runs from its opening comment up to its closing one. */
export function findRegions(cursor: Cursor): Found[] {
  const regions: Found[] = []
  let open: PageComment | undefined
  const isMdx = ({ start }: PageComment): boolean => cursor.text[start] === '{'
  const reportUnclosed = (opener: PageComment): void => {
    const closer = isMdx(opener) ? '{/* /documentary */}' : '<!-- /documentary -->'
    cursor.report('error', opener.start, 'This region is not closed.', `Add ${closer} after it.`)
  }
  for (const comment of comments(cursor)) {
    const hint = isMdx(comment) ? MDX_REGION_HINT : REGION_HINT
    const is = (pattern: RegExp): boolean => !!matchAt(pattern, cursor.text, comment.start)
    if (is(OPENER)) {
      if (open) reportUnclosed(open)
      open = comment
    } else if (is(CLOSER)) {
      if (open) regions.push(region(cursor, open, comment))
      else cursor.report('warn', comment.start, 'This comment closes no region.', hint)
      open = undefined
    } else if (is(NEAR_MISS)) {
      cursor.report('warn', comment.start, 'This comment differs from those of a region.', hint)
    }
  }
  if (open) reportUnclosed(open)
  return regions
}

/** What lies between a region's two comments. */
export function contentOf({ body, end }: Found): Range {
  return { start: body.end + COMMENT_END_LENGTH, end }
}

/** Whether a comment outside code opens or closes a region. */
export function hasRegionEdge(cursor: Cursor): boolean {
  const { text } = cursor
  return [...comments(cursor)].some(({ start }) => matchAt(OPENER, text, start) ?? matchAt(CLOSER, text, start))
}

function* comments(cursor: Cursor): Generator<PageComment> {
  for (let next = cursor.next(COMMENT_START, 0); next; ) {
    const comment = rangeAt(cursor.outline.code, next.index) ? undefined : commentAt(cursor, next.index)
    if (comment) yield comment
    next = cursor.next(COMMENT_START, comment?.end ?? next.index + 1)
  }
}

function region({ text }: Cursor, { start, end, line }: PageComment, closer: PageComment): Found {
  const body = { start: start + (matchAt(OPENER, text, start)?.[0].length ?? 0), end: end - COMMENT_END_LENGTH }
  const place = { start, end: closer.start, line, body, children: [] }
  return { ...place, registration: REGION, form: 'tag', name: 'region', argument: '', attributes: new Map() }
}
