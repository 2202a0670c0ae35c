import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'
import { placeReference, renderReference } from '../types/reference.js'

const requests = (): typeof import('../types/api-request.js') => require('../types/api-request.js')

/** `<api>src/index.ts</api>` is the reference of a module or a schema, and `<api />` that of the whole package. */
export default defineMarker({
  prepare(call) {
    call.expect(DESCRIPTIONS.api.attributes)
    return placeReference(call, (own) => requests().apiRequest(own))
  },
  render: renderReference,
})
