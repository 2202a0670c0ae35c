import { markdownToInlineHtml } from '../../emit/markdown/to-html.js'
import { dedent, trimBlankLines } from '../../source/text.js'
import { defineMarker } from '../marker.js'

/** `<md2html>`: Markdown as HTML, for the places where GitHub reads none, such as a table's cell. */
export default defineMarker({
  async render(call) {
    call.expect([])
    const { text, landmarks } = await call.host.children()
    // A blank line, which only a code block can leave, would end the HTML around it.
    return { text: markdownToInlineHtml(dedent(trimBlankLines(text))).replace(/\n(?=[ \t]*\n)/g, '&#10;'), landmarks }
  },
})
