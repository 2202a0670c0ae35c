import { slug } from 'github-slugger'
import { propertyLabel, propertyTable } from '../../emit/markdown/property-table.js'
import { defineMarker } from '../marker.js'
import { listsProperties, propertiesOf } from '../marker-helpers/property-rows.js'

/** `%TYPE`, then a `<p name type required>` with a `<d>` and an `<e>` for each property, then `%`. */
export default defineMarker({
  prepare(call) {
    const isListed = listsProperties(call)
    const anchorOf = (name: string): string | undefined => (isListed ? call.host.anchors.claim(slug(name)) : undefined)
    return propertiesOf(call).map((item) => ({ ...item, anchor: anchorOf(item.name) }))
  },

  async render(call, claimed) {
    const properties = claimed.map((item) => ({
      ...item,
      anchor: item.anchor && call.host.anchors.confirm(item.anchor),
    }))
    const { text, landmarks = [] } = await call.host.expand(propertyTable(call.job, properties))
    const listed = properties.flatMap((item) =>
      item.anchor ? { anchor: item.anchor, label: propertyLabel(item) } : [],
    )
    return { text: `${text.trimEnd()}\n`, landmarks: [...listed, ...landmarks] }
  },
})
