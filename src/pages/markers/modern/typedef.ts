import { defineMarker } from '../../marker.js'
import { placeReference, renderReference } from '../../types/reference.js'

const requests = (): typeof import('../../types/typedef-request.js') => require('../../types/typedef-request.js')

/** `<typedef>` as a reference. */
export default defineMarker({
  prepare: (call) => placeReference(call, (own) => requests().typedefReferenceRequest(own)),
  render: renderReference,
})
