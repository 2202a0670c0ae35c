import type { Method } from '../../emit/markdown/methods/method.js'
import { typeAnchor } from '../../emit/markdown/types/scope.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'
import { keptReading, keptRendering } from '../types/kept-calls.js'
import { levelOf } from '../types/level.js'
import { type PlacedType, typeDirectoryOf } from '../types/type-directory.js'
import type { Place, Places } from '../types/typedef-tables.js'

const tables = (): typeof import('../types/typedef-tables.js') => require('../types/typedef-tables.js')
const headings = (): typeof import('../types/heading.js') => require('../types/heading.js')

/** `<typedef name="Config">types/index.xml</typedef>` or `%TYPEDEF types/index.xml Config%`. */
export default defineMarker({
  prepare(call): Places {
    const { importNames, types } = keptReading(call, [], (own) => tables().summaryOf(own))
    return {
      importAnchors: importNames.map((fullName) => claimAnchor(call, fullName)),
      types: types.map(({ type, method }) => place(call, type, method)),
    }
  },

  async render(call, places) {
    // What a user's component or template makes of a heading may have markers, which must run in every build.
    const mayHaveMarkers = places.types.some(({ heading }) => heading) && (await headings().hasOwnHeadings(call))
    const render = (own: Call) => tables().renderAll(own, places)
    return mayHaveMarkers ? render(call) : keptRendering(call, places, render)
  },
})

function place(call: Call, type: PlacedType, method?: Method): Place {
  const heading = method && headings().planHeading(call, method, levelOf(call))
  const anchor = heading?.anchor ?? claimAnchor(call, type.fullName)
  typeDirectoryOf(call.build).addPlacement({ type, page: call.page, anchor })
  return { anchor, heading }
}

function claimAnchor({ host, options }: Call, fullName: string): string {
  return host.anchors.claim(typeAnchor(fullName, options.namespace))
}
