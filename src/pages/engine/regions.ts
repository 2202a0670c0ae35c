import { InputError, type Location } from '../../diagnostics/diagnostic.js'
import { type Edit, splice } from '../../text/splice.js'
import { startsLine } from '../outline/lines.js'
import { Cursor } from '../scan/cursor.js'
import { type Found, indentOf } from '../scan/found.js'
import { hasRegionEdge, REGION_COMMENT, REGION_HINT } from '../scan/regions.js'
import type { Scanned } from '../scan/scanned.js'
import { asCell, indented, marginAt } from './fit.js'
import type { Fragment } from './fragment.js'
import type { Invocation } from './invocation.js'
import type { Sheet } from './sheet.js'

/** The file as it was saved, with new text in each region whose markers succeeded. */
export async function refreshRegions(fragment: Fragment<Invocation>): Promise<string> {
  const { job, path } = fragment.sheet.page
  const saved = job.readAsSaved(path)?.text ?? ''
  await fragment.render()
  const edits = await Promise.all(
    fragment.slots.map(async (invocation) => (await job.attemptAsync(() => refill(fragment, invocation))) ?? []),
  )
  return splice(saved, withLineEndsOf(saved, edits.flat()))
}

async function refill({ scanned, sheet }: Fragment, invocation: Invocation): Promise<Edit[]> {
  const { text } = await invocation.render()
  const { found, call } = invocation
  const isAsTyped = text === call.body.trim()
  // A marker that has reported an error of its own may also give back what was typed.
  if (invocation.failed || (isAsTyped && invocation.madeMarkers)) return []
  if (isAsTyped) throw new InputError('This region has no marker.', call.location, REGION_HINT)
  if (await hasRegionComment(sheet, text, call.location))
    throw new InputError("The result has a region's comment outside code.", call.location)
  return [{ start: found.body.end + '-->'.length, end: found.end, text: laidOut(scanned, found, text) }]
}

/** Lays out a region's result: inline if the region is within a line, or else as a block between blank lines. */
function laidOut({ source, outline }: Scanned, found: Found, text: string): string {
  if (!text.includes('\n') && !startsLine(found.line, found.start)) return text
  const block = text ? `\n\n${text}\n\n` : '\n'
  return asCell(source.text, outline, found, text) ?? indented(block, indentOf(found.line), marginAt(outline, found))
}

/** Whether a result has a region's comment outside code, which the next run would take for the edge of a region. */
async function hasRegionComment(sheet: Sheet, text: string, at: Location): Promise<boolean> {
  if (!REGION_COMMENT.test(text)) return false
  return hasRegionEdge(new Cursor(text, await sheet.outlineOf(text, at), () => {}))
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
