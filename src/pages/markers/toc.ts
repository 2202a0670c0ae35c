import { tableOfContents } from '../contents.js'
import { defineMarker } from '../marker.js'

export default defineMarker({
  render: async (call) => tableOfContents(await call.host.landmarks(), call.options),
})
