import { memoize } from '../../js-utils/memoize.js'
import type { Call } from '../call.js'
import type { Registration } from '../registry.js'
import type { Expansion, Rendered } from '../rendered.js'
import { scan } from '../scan/scan.js'
import type { Scanned } from '../scan/scanned.js'
import type { Sheet } from './sheet.js'

const withoutPercent = memoize(
  (marker: Registration): Registration => ({ ...marker, percent: undefined, variants: undefined }),
)

/**
 * Finds the markers in what a macro or component made. `calls` is its call, then the calls that it was expanded from. A
 * rendered body may hold a file or a program's output, which must never be scanned. So the body is blanked out first,
 * and if the component has changed the body so that it cannot be found, nothing is scanned.
 */
export async function scanExpansion(
  sheet: Sheet,
  { text, isFinal, percentIsText, locate }: Expansion,
  calls: readonly [Call, ...Call[]],
  renderedBody?: Rendered,
): Promise<Scanned> {
  const body = renderedBody?.text.trim() ?? ''
  const bodyStart = text.indexOf(body)
  const scannable = body ? text.replaceAll(body, 'x'.repeat(body.length)) : text
  const source = { text, locate: locate ?? (() => calls[0].location) }
  // A component named `footer` makes HTML's `<footer>`, not another call of itself.
  const isHtml = ({ tag, mayBeHtml }: Registration): boolean => !!mayBeHtml && calls.some(({ name }) => name === tag)
  const markers = (await sheet.markersFor(scannable))
    .filter((marker) => !isHtml(marker))
    .map((marker) => (percentIsText ? withoutPercent(marker) : marker))
  const cursor = await sheet.open({ ...source, text: scannable }, markers)
  const inBody = bodyStart < 0 ? [] : (renderedBody?.landmarks ?? [])
  return {
    source,
    outline: cursor.outline,
    range: { start: 0, end: text.length },
    pieces: isFinal || bodyStart < 0 ? [] : scan(cursor, markers),
    known: inBody.map((landmark) => ({ ...landmark, start: bodyStart, end: bodyStart })),
  }
}
