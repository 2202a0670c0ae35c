import { InputError, type Location } from '../../diagnostics/diagnostic.js'
import { type Edit, splice } from '../../text/splice.js'
import { startsLine } from '../outline/lines.js'
import { rangeAt } from '../outline/outline.js'
import { Cursor } from '../scan/cursor.js'
import { type Found, indentOf, withoutIndent } from '../scan/found.js'
import { contentOf, findRegions, hasRegionEdge, REGION_COMMENT, REGION_HINT } from '../scan/regions.js'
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
  const isFormatted = fragment.sheet.build.options.format === 'prettier'
  const final = isFormatted && (await job.attemptAsync(() => asPrettierLeaves(fragment, edits)))
  return splice(saved, withLineEndsOf(saved, final || edits.flat()))
}

/** What the markers of a region make, unless one has failed. Throws an `InputError` if the region has none. */
export async function resultOfRegion(invocation: Invocation): Promise<string | undefined> {
  const { text } = await invocation.render()
  const { call } = invocation
  const isAsTyped = text === call.body.trim()
  // A marker that has reported an error of its own may also give back what was typed.
  if (invocation.failed || (isAsTyped && invocation.madeMarkers)) return undefined
  if (isAsTyped) throw new InputError('This region has no marker.', call.location, REGION_HINT)
  return text
}

async function refill({ scanned, sheet }: Fragment, invocation: Invocation): Promise<Edit[]> {
  const text = await resultOfRegion(invocation)
  if (text === undefined) return []
  const { found, call } = invocation
  if (await hasRegionComment(sheet, text, call.location))
    throw new InputError("The result has a region's comment outside code.", call.location)
  if (await leavesFenceOpen(sheet, text, call.location))
    throw new InputError('The result leaves a code fence open, which would hide the end of the region.', call.location)
  return [{ ...contentOf(found), text: laidOut(scanned, found, text, sheet.isModern) }]
}

/**
 * The edits of each region, with the text that Prettier would leave there. That depends on what is around a region, so
 * the whole file is formatted, and only the regions are taken from the result.
 */
async function asPrettierLeaves({ sheet, scanned, slots }: Fragment, edits: readonly Edit[][]): Promise<Edit[]> {
  const { formatPart } = await import('../../format/prettier.js')
  const { source, outline } = scanned
  const fresh = splice(source.text, edits.flat())
  const text = await formatPart(sheet.page.job, sheet.page.path, fresh)
  if (text === fresh) return edits.flat()
  const regions = findRegions(new Cursor(text, await sheet.outlineOf(text, source.locate(0)), () => {}))
  return slots.flatMap(({ found }, index) => {
    const region = regions[index]
    if (!region || regions.length !== slots.length)
      throw new InputError("Prettier would change a region's comments.", source.locate(found.start))
    const { start, end } = contentOf(region)
    const content = withoutIndent(text.slice(start, end), region.line, false)
    const placed = indented(content, indentOf(found.line), marginAt(outline, found))
    return edits[index]?.map((edit) => ({ ...edit, text: placed })) ?? []
  })
}

/** Lays out a region's result: inline if the region is within a line, or else as a block between blank lines. */
function laidOut({ source, outline }: Scanned, found: Found, text: string, isModern: boolean): string {
  if (!text.includes('\n') && !startsLine(found.line, found.start)) return text
  const block = text ? `\n\n${text}\n\n` : '\n'
  return (
    asCell(source.text, outline, found, text, isModern) ??
    indented(block, indentOf(found.line), marginAt(outline, found))
  )
}

/** Whether a result has a region's comment outside code, which the next run would take for the edge of a region. */
async function hasRegionComment(sheet: Sheet, text: string, at: Location): Promise<boolean> {
  if (!REGION_COMMENT.test(text)) return false
  return hasRegionEdge(new Cursor(text, await sheet.outlineOf(text, at), () => {}))
}

/** Only a result whose fences do not come in like pairs is parsed. */
async function leavesFenceOpen(sheet: Sheet, text: string, at: Location): Promise<boolean> {
  const marks = text.match(/^ {0,3}(?:`{3,}|~{3,})/gm) ?? []
  if (marks.every((mark, index) => index % 2 || mark === marks[index + 1])) return false
  const probe = `${text}\n\nAfter.`
  return !!rangeAt((await sheet.outlineOf(probe, at)).code, probe.length - 1)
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
