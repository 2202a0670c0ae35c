import { withoutBlankLines } from '../../emit/markdown/escape.js'
import { markdownToInlineHtml } from '../../emit/markdown/to-html.js'
import { dedent, trimBlankLines } from '../../text/text.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { defineMarker } from '../marker.js'

/** `<md2html>`: Markdown as HTML, for the places where GitHub reads none, such as a table's cell. */
export default defineMarker({
  async render(call) {
    call.expect(DESCRIPTIONS.md2html.attributes)
    const { text, landmarks } = await call.host.children()
    const markdown = dedent(trimBlankLines(text))
    if (call.isModern && !call.host.isInHtml) return { text: markdown, landmarks }
    const html = markdownToInlineHtml(markdown)
    return { text: withoutBlankLines(keepEntitiesInCodeSpans(html)), landmarks }
  },
})

/** Pages that were written for documentary 1, which escaped nothing here, spell `<` as `&lt;` between backticks. */
function keepEntitiesInCodeSpans(html: string): string {
  return html.replace(/(?<!<pre>)<code>[^<]*/g, (span) => span.replace(/&amp;(?=[lg]t;)/g, '&'))
}
