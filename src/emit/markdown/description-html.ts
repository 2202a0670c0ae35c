import { descriptionInElement, descriptionProse } from './description.js'
import { inlinesOf } from './description-syntax.js'
import { htmlText, withoutBlankLines } from './escape.js'

const STARTS_BLOCK = /^[ \t]*(?:[-+>#=|:]|[*_]+(?![*_a-zA-Z\d])|\d+[.)]|~~~|```|$)/m
/** Matches emphasis or a link with only plain words in it and nothing touching it, which needs no parser. */
const SIMPLE_MARKUP =
  /(?<![^\s(])(?:(\*\*?|__?)([a-z\d](?:[a-z\d ,./-]*[a-z\d])?)\1|\[([a-z\d ,./-]+)\]\(((?:https?:\/\/|#)[\w./#?=-]*)\))(?![^\s.,;:!?)])/gi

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
  return withoutBlankLines(html)
}

/** Converts a description of words, code spans and simple markup without the parser, or else returns `undefined`. */
function simpleHtml(description: string): string | undefined {
  if (!description) return ''
  if (STARTS_BLOCK.test(description)) return undefined
  let html = ''
  for (const { text, code } of inlinesOf(description)) {
    if (code !== undefined) html += `<code>${htmlText(code)}</code>`
    else if (!hasMarkup(text)) html += text.replaceAll('>', '&gt;')
    else if (hasMarkup(text.replace(SIMPLE_MARKUP, ' '))) return undefined
    else html += text.replaceAll('>', '&gt;').replace(SIMPLE_MARKUP, simpleElement)
  }
  return html
}

function simpleElement(_: string, marks: string | undefined, stressed: string, label: string, href: string): string {
  if (!marks) return `<a href="${href}">${label}</a>`
  return marks.length === 1 ? `<em>${stressed}</em>` : `<strong>${stressed}</strong>`
}

async function parsedHtml(markdown: string): Promise<string> {
  const { markdownToInlineHtml } = await import('./to-html.js')
  // The parser escapes more than text needs, which would make the page's source harder to read.
  return markdownToInlineHtml(markdown).replace(/<[^<>]*>|&quot;|&amp;(?![#\w])/g, (match) =>
    match === '&quot;' ? '"' : match === '&amp;' ? '&' : match,
  )
}

// The pattern is inside the function because its Unicode classes are slow to compile when the module loads.
function hasMarkup(text: string): boolean {
  return /[*~[\\<`]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u.test(text)
}
