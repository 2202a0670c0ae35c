import type { DocumentaryOptions } from '../../../types/documentary.js'
import { LIMITS } from '../../diagnostics/limits.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { createBuild } from '../../pages/assemble.js'
import type { Call } from '../../pages/call.js'
import { Invocation } from '../../pages/engine/invocation.js'
import type { Outline } from '../../pages/outline/outline.js'
import { REGION, type Registration } from '../../pages/registry.js'
import { type Found, isMarker, type Piece } from '../../pages/scan/found.js'
import { findRegions } from '../../pages/scan/regions.js'
import { scan } from '../../pages/scan/scan.js'
import type { Range } from '../../text/splice.js'
import type { Snapshot } from '../view/snapshot.js'
import { EditorSheet } from './editor-sheet.js'

/** A marker at its offsets in its file. */
export interface PlacedCall extends Range {
  readonly call: Call
  readonly registration: Registration
  readonly body: Range
}

/** What the scanner finds in one file, with no marker run. */
export interface ScannedPage {
  /** The text, with the quotes of tags in JSON strings unescaped. Its offsets are those of the file. */
  readonly text: string
  readonly outline: Outline
  readonly markers: readonly Registration[]
  /** The markers in reading order, with those in regions, macros, tables and components. */
  readonly calls: readonly PlacedCall[]
  readonly comments: readonly Range[]
}

/** Scans a file, unless it is past the limits of a page. */
export async function scanPage(
  snapshot: Snapshot,
  source: SourceFile,
  options: DocumentaryOptions,
): Promise<ScannedPage | undefined> {
  const job = snapshot.job()
  const page = { path: source.path, written: true, job }
  const sheet = new EditorSheet(snapshot, createBuild(job, options, [page]), page, 'browsing')
  const markers = await sheet.markersFor()
  const calls: PlacedCall[] = []
  const comments: Range[] = []
  let { text } = source

  const scanPart = async (part: Range, depth: number): Promise<Outline> => {
    const inner = { text: text.slice(part.start, part.end), locate: (at: number) => source.locate(part.start + at) }
    const cursor = await sheet.open(inner, options.inPlace && !depth ? [] : markers)
    const pieces = options.inPlace && !depth ? findRegions(cursor) : scan(cursor, markers)
    const scanned = { source: inner, outline: cursor.outline, range: { start: 0, end: inner.text.length }, pieces }
    const inFile = ({ start, end }: Range): Range => ({ start: part.start + start, end: part.start + end })
    const note = async (piece: Piece): Promise<void> => {
      if (!isMarker(piece)) return void comments.push(inFile(piece))
      const { call } = new Invocation({ sheet, scanned, expandedFrom: [] }, { ...piece, children: [] })
      const body = inFile(piece.body)
      calls.push({ ...inFile(piece), call, registration: piece.registration, body })
      for (const child of piece.children) await note(child)
      if (!holdsMarkers(piece) || depth >= LIMITS.nesting) return
      if (piece.form === 'fence') text = withPlainQuotes(text, body)
      await scanPart(body, depth + 1)
    }
    for (const piece of pieces) await note(piece)
    return cursor.outline
  }

  const outline = await job.attemptAsync(() => scanPart({ start: 0, end: text.length }, 0))
  return outline && { text, outline, markers, calls, comments }
}

/** Whether a marker's body ends up in Markdown whose own markers are run. */
function holdsMarkers({ registration, form }: Found): boolean {
  return registration === REGION || !!registration.block || form === 'fence'
}

function withPlainQuotes(text: string, { start, end }: Range): string {
  return text.slice(0, start) + text.slice(start, end).replace(/=\\"(.*?)\\"/g, '= "$1" ') + text.slice(end)
}
