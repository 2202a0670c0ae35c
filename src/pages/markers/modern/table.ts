import { withoutHtml } from '../../../emit/markdown/from-html.js'
import { markdownTable } from '../../../emit/markdown/table.js'
import { prose } from '../../../emit/reference/markdown/prose.js'
import { alignedTable } from '../../../emit/reference/markdown/table.js'
import { defineMarker } from '../../marker.js'
import { tableRows } from '../../marker-helpers/table-rows.js'

/** A word to put before a cell, so that a dash or a number at its start opens no list. */
const LEAD = 'x '

/** A table from JSON rows. Markers change the widths of cells, so it is aligned once they are rendered. */
export default defineMarker({
  expand: (call) => ({
    text: markdownTable(tableRows(call)),
    percentIsText: true,
    finish(result) {
      const lines = result.text.split('\n').filter((_, index) => index !== 1)
      return {
        ...result,
        text: alignedTable(
          lines.map((line) =>
            line
              .split(/(?<!\\)\|/)
              .slice(1, -1)
              .map(tidied),
          ),
        ),
      }
    },
  }),
})

function tidied(cell: string): string {
  const markdown = withoutHtml(cell.replaceAll('\\|', '|'))
    .replace(/\s*\n\s*/g, ' ')
    .trim()
  // A cell is parsed alone, where a link to one of the page's definitions would be taken for text.
  const isLeft = !/[*_<{]|:\/\//.test(markdown) || /\](?!\()/.test(markdown.replace(/`[^`]*`/g, ''))
  return isLeft ? markdown : prose(LEAD + markdown).slice(LEAD.length)
}
