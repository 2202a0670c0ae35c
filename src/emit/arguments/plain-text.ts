import { decodeEntities } from '../../read/xml/attributes.js'
import { inlinesOf } from '../markdown/description-syntax.js'

const WEB_LINK = /\[([^[\]`]+)\]\((https?:[^\s()]+)\)/g

/** A piece of Markdown with no code in it, for a terminal. Its entities are decoded, and a link is `text (address)`. */
export function plainProse(markdown: string): string {
  // An entity may be a control character, such as a tab, which would upset the layout.
  return markdown
    .replace(WEB_LINK, '$1 ($2)')
    .replace(/&#?\w+;/g, (entity) => decodeEntities(entity).replace(/\p{Cc}/u, ' '))
}

/** A line of Markdown for a terminal. Its code spans stay as they are, as they do in a page. */
export function plainLine(markdown: string): string {
  return inlinesOf(markdown)
    .map(({ text, code }) => (code === undefined ? plainProse(text) : text))
    .join('')
}
