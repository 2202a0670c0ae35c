import { InputError } from '../../diagnostics/diagnostic.js'
import { attributesAt } from '../../read/xml/start-tag.js'
import type { Call } from '../call.js'
import { anchorsOf, tableOfContents } from '../contents.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'

/** The anchor of the contents, which section breaks link to. */
const ANCHOR = 'table-of-contents'

/** `%TOC depth="3"%`: a list of links to the page's headings. */
export default defineMarker({
  prepare: (call) => ({ depth: depthOf(call), hasAnchor: !call.isModern && call.host.anchors.take(ANCHOR) }),

  async render(call, { depth, hasAnchor }) {
    const landmarks = await call.host.landmarks()
    const list = tableOfContents(landmarks, call.options, depth)
    if (!hasAnchor || anchorsOf(landmarks).includes(ANCHOR)) return list
    return { text: `<a name="${ANCHOR}"></a>\n\n${list}`.trimEnd(), landmarks: [{ anchor: ANCHOR }] }
  },
})

function depthOf(call: Call): number | undefined {
  const typed = ` ${call.argument}`.trimEnd()
  const { attributes, end } = attributesAt(typed, 0)
  call.expect(DESCRIPTIONS.toc.attributes, attributes)
  const rest = typed.slice(end).trim()
  if (rest) call.job.warn(`%TOC does not take "${rest}".`, call.location, 'Write %TOC% or %TOC depth="3"%.')
  const depth = attributes.get('depth')
  if (depth === undefined) return undefined
  if (depth !== true && /^[1-6]$/.test(depth)) return Number(depth)
  throw new InputError('The depth of the contents is a level of heading, from 1 to 6.', undefined, 'Write depth="3".')
}
