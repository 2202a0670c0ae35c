import { InputError, type Location } from '../source/diagnostic.js'
import { type Edit, splice } from '../source/splice.js'
import { asCell, indented, marginAt } from './fit.js'
import type { Fragment, Scanned } from './fragment.js'
import { rangeAt } from './outline/outline.js'
import { REGION } from './registry.js'
import { commentAt } from './scan/comments.js'
import { Cursor, matchAt } from './scan/cursor.js'
import { type Comment, type Found, indentOf, startsLine } from './scan/found.js'
import type { Sheet } from './sheet.js'
import type { Step } from './step.js'

const OPENER = /<!--\s*documentary:/y
const CLOSER = /<!--\s*\/documentary\s*-->/y
/** Either comment, also as people mistype it. */
export const REGION_COMMENT = /<!--\s*(?:(?:\/|end)\s*documentary\s*-->|documentary\s*[:%<])/i
const NEAR_MISS = new RegExp(REGION_COMMENT, 'iy')
const CLOSING_COMMENT = '<!-- /documentary -->'

export const REGION_HINT = `A region is <!-- documentary: %TOC% -->, with any marker, and then ${CLOSING_COMMENT}.`

/** The regions of an ordinary Markdown file. Each runs from its opening comment up to its closing one. */
export function findRegions(cursor: Cursor): Found[] {
  const regions: Found[] = []
  let open: Comment | undefined
  const reportUnclosed = ({ start }: Comment): void =>
    cursor.report('error', start, 'This region is not closed.', `Add ${CLOSING_COMMENT} after it.`)
  for (const comment of comments(cursor)) {
    const is = (pattern: RegExp): boolean => !!matchAt(pattern, cursor.text, comment.start)
    if (is(OPENER)) {
      if (open) reportUnclosed(open)
      open = comment
    } else if (is(CLOSER)) {
      if (open) regions.push(region(cursor, open, comment))
      else cursor.report('warn', comment.start, 'This comment closes no region.', REGION_HINT)
      open = undefined
    } else if (is(NEAR_MISS)) {
      cursor.report('warn', comment.start, 'This comment differs from those of a region.', REGION_HINT)
    }
  }
  if (open) reportUnclosed(open)
  return regions
}

/** The file as it was saved, with new text in each region whose markers succeeded. */
export async function refreshRegions(fragment: Fragment): Promise<string> {
  const { job, path } = fragment.sheet.page
  const saved = job.readAsSaved(path)?.text ?? ''
  await fragment.render()
  const edits = await Promise.all(
    fragment.steps.map(async (step) => (await job.attemptAsync(() => refill(fragment, step))) ?? []),
  )
  return splice(saved, withLineEndsOf(saved, edits.flat()))
}

function* comments(cursor: Cursor): Generator<Comment> {
  for (let next = cursor.next('<!--', 0); next; ) {
    const comment = rangeAt(cursor.outline.code, next.index) ? undefined : commentAt(cursor, next.index)
    if (comment) yield comment
    next = cursor.next('<!--', comment?.end ?? next.index + 1)
  }
}

function region({ text }: Cursor, { start, end, line }: Comment, closer: Comment): Found {
  const body = { start: start + (matchAt(OPENER, text, start)?.[0].length ?? 0), end: end - '-->'.length }
  const place = { start, end: closer.start, line, body, children: [] }
  return { ...place, registration: REGION, form: 'tag', name: 'region', argument: '', attributes: new Map() }
}

async function refill({ scanned, sheet }: Fragment, step: Step): Promise<Edit[]> {
  const { text } = await step.render()
  const { found, call } = step
  const isAsTyped = text === call.body.trim()
  // A marker that has reported an error of its own may also give back what was typed.
  if (step.failed || (isAsTyped && step.madeMarkers)) return []
  if (isAsTyped) throw new InputError('This region has no marker.', call.location, REGION_HINT)
  if (await hasRegionComment(sheet, text, call.location))
    throw new InputError("The result has a region's comment outside code.", call.location)
  return [{ start: found.body.end + '-->'.length, end: found.end, text: laidOut(scanned, found, text) }]
}

/** A result within the line of its region if it can be, or else as a block with blank lines around it. */
function laidOut({ source, outline }: Scanned, found: Found, text: string): string {
  if (!text.includes('\n') && !startsLine(found.line, found.start)) return text
  const block = text ? `\n\n${text}\n\n` : '\n'
  return asCell(source.text, outline, found, text) ?? indented(block, indentOf(found.line), marginAt(outline, found))
}

/** The next run would take such a comment for the edge of a region. */
async function hasRegionComment(sheet: Sheet, text: string, at: Location): Promise<boolean> {
  if (!REGION_COMMENT.test(text)) return false
  const cursor = new Cursor(text, await sheet.outlineOf(text, at), () => {})
  return [...comments(cursor)].some(({ start }) => matchAt(OPENER, text, start) ?? matchAt(CLOSER, text, start))
}

/** Moves edits, which are in order, from a text with `\n` for its line ends to the same text as it was saved. */
function withLineEndsOf(saved: string, edits: readonly Edit[]): Edit[] {
  const lineEnd = saved.match(/\r\n?|\n/)?.[0] ?? '\n'
  let [normal, actual] = [0, 0]
  const move = (offset: number): number => {
    for (; normal < offset; normal++) actual += saved.startsWith('\r\n', actual) ? 2 : 1
    return actual
  }
  return edits.map(({ start, end, text }) => ({
    start: move(start),
    end: move(end),
    text: text.replaceAll('\n', lineEnd),
  }))
}
