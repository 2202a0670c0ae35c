// Some markers are given HTML, which the modern style does not write.
import { codeSpan, fence, trimBlankLines } from '../../text/text.js'
import { blocksOf, inlinesOf } from './description-syntax.js'

const PRE_ELEMENT = /^[ \t]*<pre\b[^<>]*>(.*?)<\/pre>/gims
const CODE_ELEMENT = /<(code|kbd|samp|tt)\b[^<>]*>(.*?)<\/\1>/gis
const LINK_ELEMENT = /<a\s[^<>]*?href="([^"\s()]*)"[^<>]*>(.*?)<\/a>/gis
const TAG = /(?<!\\)<\/?([a-z][a-z\d]*)(?:\s[^<>]*)?\/?>/gi
const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' }

/** The Markdown for each element of text. A tag that is not here may be a placeholder, and stays. */
const MARKS: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ b: '**', strong: '**', i: '_', em: '_', s: '~~', del: '~~', br: ' ', p: '\n\n' }),
  ...'a abbr div img ins mark small span sub sup u'.split(' ').map((name) => [name, ''] as const),
])

/** Markdown with its own marks in place of the everyday HTML elements. Its code is left alone. */
export function withoutHtml(markdown: string): string {
  if (!markdown.includes('<')) return markdown
  const converted = blocksOf(
    markdown.replace(PRE_ELEMENT, (_, html) => `\n\n${fence(trimBlankLines(textOf(html)))}\n\n`),
  ).map((block) => {
    if (block.kind === 'code') return fence(block.code, block.language)
    const spans = outsideCode(block.text, (text) =>
      text.replace(CODE_ELEMENT, (_, _name, html) => codeSpan(textOf(html))),
    )
    return outsideCode(spans.replace(LINK_ELEMENT, '[$2]($1)'), (text) =>
      text.replace(TAG, (tag, name: string) => MARKS.get(name.toLowerCase()) ?? tag),
    )
  })
  return converted.join('\n').trim()
}

function outsideCode(markdown: string, change: (text: string) => string): string {
  return inlinesOf(markdown)
    .map(({ text, code }) => (code === undefined ? change(text) : text))
    .join('')
}

/** What a reader sees of some HTML. */
function textOf(html: string): string {
  return withBrackets(html.replace(TAG, ''))
}

/** Text with the few characters that authors escape in HTML as themselves. */
export function withBrackets(html: string): string {
  return html.replace(/&(lt|gt|amp|quot|nbsp);/g, (entity, name: string) => ENTITIES[name] ?? entity)
}
