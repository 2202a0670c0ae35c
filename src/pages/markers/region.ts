import { defineMarker } from '../marker.js'

/** The markers in the opening comment of a region. */
export default defineMarker({
  expand({ body, host }) {
    const skipped = body.length - body.trimStart().length
    return { text: body.trim(), locate: (offset) => host.locate(skipped + offset) }
  },
})
