// The parser is heavy, so load this module with `await import()`.
import { micromark, type Options } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'

const GITHUB: Options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }

/** GitHub's Markdown as HTML. Raw HTML passes through, so the result is not safe to serve as it is. */
export function markdownToHtml(markdown: string): string {
  return micromark(markdown, GITHUB).trimEnd()
}

/** As `markdownToHtml`, without the `<p>` around a lone paragraph: for a cell or a list item. */
export function markdownToInlineHtml(markdown: string): string {
  const html = markdownToHtml(markdown)
  const isOneParagraph = html.startsWith('<p>') && html.indexOf('</p>') === html.length - '</p>'.length
  return isOneParagraph ? html.slice('<p>'.length, -'</p>'.length) : html
}
