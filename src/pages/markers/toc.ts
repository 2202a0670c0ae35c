import { anchorsOf, tableOfContents } from '../contents.js'
import { defineMarker } from '../marker.js'

/** The anchor of the contents, which section breaks link to. */
const ANCHOR = 'table-of-contents'

export default defineMarker({
  async render(call) {
    const landmarks = await call.host.landmarks()
    const list = tableOfContents(landmarks, call.options)
    if (anchorsOf(landmarks).includes(ANCHOR)) return list
    return { text: `<a name="${ANCHOR}"></a>\n\n${list}`.trimEnd(), landmarks: [{ anchor: ANCHOR }] }
  },
})
