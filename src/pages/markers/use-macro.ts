import { InputError } from '../../diagnostics/diagnostic.js'
import type { Call } from '../call.js'
import { defineMarker } from '../marker.js'
import { fill, findMacro, refuseIfExplosive } from '../marker-helpers/macros.js'

export default defineMarker({
  expand(call) {
    const keep = (typed: string): string => {
      call.job.warn(`The macro "${call.argument}" uses ${typed}, and has no <data> for it.`, call.location)
      return typed
    }
    const macro = findMacro('MACRO', call)
    refuseIfExplosive(macro, call)
    return { text: fill(macro, dataOf(call), keep) }
  },
})

function dataOf({ body, host }: Call): string[] {
  return [...body.matchAll(/<data\s*\/>|<data>([\s\S]*?)(<\/data>|$)/g)].map(({ 1: value = '', 2: close, index }) => {
    if (close === '') throw new InputError('The tag <data> is not closed.', host.locate(index))
    return value
  })
}
