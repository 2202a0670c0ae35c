import { defineMarker } from '../marker.js'
import { methodOf } from '../marker-helpers/fenced-method.js'
import { planHeading, renderHeading } from '../types/heading.js'

/** A fence opened with `### async name => type`, which holds the arguments as JSON. */
export default defineMarker({
  prepare: (call) => planHeading(call, methodOf(call), call.name.length),
  render: (call, plan) => renderHeading(call, plan, { listed: true, linked: false }),
})
