// Tells the HTML of a description from words in angle brackets, such as `Array<T>` or `<source>`, which would vanish.
import { wordSet } from '../../text/text.js'
import { blocksOf, inlinesOf } from './description-syntax.js'

/** The elements that GitHub shows. */
const SHOWN =
  wordSet(`a abbr b blockquote br cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6
  hr i img ins kbd li mark ol p picture pre q rp rt ruby s samp small source span strike strong sub summary sup table
  tbody td tfoot th thead time tr tt ul var wbr`)
/** The elements that mean something with neither attributes nor an end tag. */
const COMPLETE_ALONE = wordSet('br hr p wbr')
/** The elements that need no end tag inside a list or table: https://html.spec.whatwg.org/#optional-tags */
const ENDED_BY_PARENT = wordSet('dd dt li rp rt tbody td tfoot th thead tr')
const PARENTS = ['dl', 'ol', 'ruby', 'table', 'ul']

export type IsHtml = (tag: string, element: string) => boolean

/** Says of each tag in a description whether it is meant as HTML. A bare one that is never closed is a placeholder. */
export function htmlTagsOf(description: string): IsHtml {
  const prose = blocksOf(description)
    .flatMap((block) => (block.kind === 'text' ? inlinesOf(block.text) : []))
    .flatMap(({ text, code }) => (code === undefined ? text : []))
  const closed = new Set(Array.from(prose.join(' ').matchAll(/<\/(\w+)\s*>/g), ([, name]) => name))
  const hasParent = PARENTS.some((name) => closed.has(name))
  return (tag, element) =>
    SHOWN.has(element) &&
    (closed.has(element) ||
      tag.includes('=') ||
      COMPLETE_ALONE.has(element) ||
      (hasParent && ENDED_BY_PARENT.has(element)))
}
