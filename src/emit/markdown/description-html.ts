import { descriptionInElement, descriptionProse } from './description.js'
import { inlinesOf } from './description-syntax.js'
import { htmlText } from './escape.js'

const STARTS_BLOCK = /^[ \t]*(?:[-*+>#=_|]|\d+[.)]|~~~|```|$)/m
const INLINE_MARKUP = /[*~[\\<]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u

/** A description as HTML on the lines of a cell, with its tags as text; `undefined` if it is more than a paragraph. */
export async function paragraphHtml(description: string): Promise<string | undefined> {
  const simple = simpleHtml(description)
  if (simple !== undefined) return simple
  const html = await parsedHtml(descriptionInElement(description))
  return /<(?:p|pre|ul|ol|h\d|hr|blockquote|table|section)\b/.test(html) || !html ? undefined : html
}

/** A description as HTML where Markdown is not read, such as in a `<summary>`. */
export async function proseHtml(description: string): Promise<string> {
  const html = simpleHtml(description) ?? (await parsedHtml(descriptionProse(description)))
  // A blank line would end the HTML block.
  return html.replace(/\n(?=[ \t]*\n)/g, '&#10;')
}

/** Most descriptions are words and code spans, and are spared the parser. */
function simpleHtml(description: string): string | undefined {
  if (!description) return ''
  if (STARTS_BLOCK.test(description)) return undefined
  const inlines = inlinesOf(description)
  if (inlines.some(({ text, code }) => code === undefined && INLINE_MARKUP.test(text))) return undefined
  return inlines
    .map(({ text, code }) => (code === undefined ? text.replaceAll('>', '&gt;') : `<code>${htmlText(code)}</code>`))
    .join('')
}

async function parsedHtml(markdown: string): Promise<string> {
  const { markdownToInlineHtml } = await import('./to-html.js')
  // The parser escapes more than text needs, which would make the page's source harder to read.
  return markdownToInlineHtml(markdown).replace(/<[^<>]*>|&quot;|&amp;(?![#\w])/g, (match) =>
    match === '&quot;' ? '"' : match === '&amp;' ? '&' : match,
  )
}
