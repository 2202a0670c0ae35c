// Puts a reference on a page: its headings get their anchors, and its types become known to the other markers.
import type { Call } from '../call.js'
import type { Rendered } from '../rendered.js'
import { keptReading, keptRendering } from './kept-calls.js'
import { levelOf } from './level.js'
import type { ReferenceRequest } from './reference-text.js'
import { typeDirectoryOf } from './type-directory.js'

const writer = (): typeof import('./reference-text.js') => require('./reference-text.js')

export interface PlacedReference {
  /** Reads the schemas. It is not called in a build whose cache has the reference. */
  readonly request: (call: Call) => ReferenceRequest
  readonly level: number
  /** The anchor of each of the plan's sections. */
  readonly anchors: readonly string[]
}

/** Plans a reference while its call is prepared. With no `level`, it goes one below the author's heading before it. */
export function placeReference(call: Call, request: PlacedReference['request']): PlacedReference {
  const level = levelOf(call) ?? call.host.sectionLevel() + 1
  const sections = keptReading(call, level, (own) => writer().sectionsOf(own, request(own), level))
  const directory = typeDirectoryOf(call.build)
  const anchors = sections.map(({ text, types }) => {
    const anchor = call.host.anchors.nextHeading(text)
    for (const type of types) directory.addPlacement({ type, page: call.page, anchor })
    return anchor
  })
  return { request, level, anchors }
}

export function renderReference(call: Call, { request, level, anchors }: PlacedReference): Promise<Rendered> {
  return keptRendering(call, [level, anchors], (own) => writer().referenceText(own, request(own), level, anchors))
}
