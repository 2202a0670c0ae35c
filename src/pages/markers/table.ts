import { markdownTable } from '../../emit/markdown/table.js'
import { defineMarker } from '../marker.js'
import { tableRows } from '../marker-helpers/table-rows.js'

/** A table from JSON rows, of which the first is the header. A table macro makes the cells of the others. */
export default defineMarker({
  expand(call) {
    return { text: markdownTable(tableRows(call)), percentIsText: true }
  },
})
