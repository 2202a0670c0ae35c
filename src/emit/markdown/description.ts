// A description is Markdown. These functions fit one into a page, an element or a cell, so that it neither breaks out
// of that place nor loses text.
import { fence } from '../../text/text.js'
import { blocksOf, inlinesOf, LIST_ITEM } from './description-syntax.js'
import { htmlTagsOf, type IsHtml } from './description-tags.js'
import { cellCode, codeElement, htmlText } from './escape.js'

const NEEDS_CARE = /[\n<>|\\]|``|\[\^|^~~~|^[-*+] /
/** A backslash with what it escapes, a link in angle brackets, a tag, or a sign that may need escaping. */
const SIGN =
  /\\[!-/:-@[-`{-~]?|<(?:https?|mailto):[^\s<>`|\\]*>|<\/?([a-z][a-z\d]*)(?:\s[^<>]*)?\/?>|[<>|`]|\[\^(?=[^[\]]*\]:)/gi
/**
 * Matches links, addresses and tables, in which a renderer may not count a backtick as opening code.
 * The backticks after it would then pair up differently, and a tag inside a code span would be read as HTML.
 */
const TAKES_BACKTICKS = /\][(:]|:\/\/|www\.|\|-|\| ?:?-|- ?\|/i
const PLAIN_DESTINATION = /\]\([^\s()`<>]*\)(?=[.,;:!?)]?(?:\s|$))/g

type Place = 'page' | 'element' | 'cell'

/** A description as paragraphs of a page, where HTML is the author's to use. */
export function descriptionProse(description: string): string {
  return asBlocks(description, 'page')
}

/** A description as Markdown inside an HTML element, such as a `<td>`. Its tags are text. */
export function descriptionInElement(description: string): string {
  return asBlocks(description, 'element')
}

/** A description in the cell of a Markdown table: one line, with HTML for its lists and code blocks. Its tags are text. */
export function descriptionCell(description: string): string {
  if (fitsAnywhere(description)) return description
  return blocksOf(description)
    .map((block) =>
      block.kind === 'code'
        ? `<pre${block.language && ` lang="${block.language}"`}>${preformatted(block.code)}</pre>`
        : joinedLines(escapedProse(block.text.trim(), 'cell')),
    )
    .join('')
}

/** Prepares Markdown to follow a label on its line. A fence or a list moves to the next line, where it can open. */
export function afterLabel(markdown: string): string {
  return /^(?:```|(?:[-*+]|1[.)]) )/.test(markdown) ? `\n${markdown}` : markdown
}

/** Whether a description needs no escaping, being one line of words and closed code spans, as most are. */
function fitsAnywhere(description: string): boolean {
  let isInCode = false
  for (let at = description.indexOf('`'); at >= 0; at = description.indexOf('`', at + 1)) isInCode = !isInCode
  return !isInCode && !NEEDS_CARE.test(description)
}

function asBlocks(description: string, place: Place): string {
  if (fitsAnywhere(description)) return description
  const isHtml = place === 'page' ? htmlTagsOf(description) : undefined
  return blocksOf(description)
    .map((block) => {
      if (block.kind === 'text') return escapedProse(block.text, place, isHtml)
      // Inside an element the fence loses its indent, because an indented fence might be read as indented code.
      return fence(block.code, block.language).replace(/^(?=.)/gm, place === 'page' ? block.indent : '')
    })
    .join('\n')
}

function escapedProse(text: string, place: Place, isHtml?: IsHtml): string {
  const distrustsSpans = place !== 'page' && TAKES_BACKTICKS.test(text.replace(PLAIN_DESTINATION, ''))
  return inlinesOf(text)
    .map(({ text: typed, code }) => {
      if (code === undefined) return escapedSigns(typed, place, isHtml)
      if (distrustsSpans && code.includes('<')) return codeElement(code)
      return place === 'cell' && code.includes('|') ? cellCode(code) : typed
    })
    .join('')
}

function escapedSigns(text: string, place: Place, isHtml?: IsHtml): string {
  return text.replace(SIGN, (sign: string, element: string | undefined, at: number) => {
    if (element) return isHtml?.(sign, element) ? sign : `&lt;${escapedSigns(sign.slice(1, -1), place)}&gt;`
    switch (sign) {
      case '<':
      case '\\<':
        return '&lt;'
      case '>':
        return place === 'page' || (place === 'element' && (!at || text[at - 1] === '\n')) ? sign : '&gt;'
      case '[^':
        // A footnote would move to the end of the page.
        return place === 'element' ? '\\[^' : sign
      case '`':
        return '\\`'
      case '|':
        return place === 'cell' ? '\\|' : sign
      case '\\\\':
        return place === 'cell' && text[at + 2] === '|' ? '&#92;' : sign
      case '\\':
        // A backslash before a line end is a line break. One at the end of the text must not escape what follows it.
        return text[at + 1] === '\n' && place === 'cell' ? '' : at + 1 === text.length ? '\\\\' : sign
      default:
        return sign
    }
  })
}

/** Lines with `<br/>` between them, and a `<ul>` for each run of bullets. */
function joinedLines(text: string): string {
  let html = ''
  let inList = false
  let gap = ''
  for (const line of text.split('\n')) {
    const bullet = line.match(LIST_ITEM)?.[0]
    if (bullet && !/\d/.test(bullet)) {
      html += `${inList ? '</li>' : '<ul>'}<li>${line.slice(bullet.length)}`
      inList = true
    } else if (!inList) html += gap + line
    else if (/^\s/.test(line)) html += ` ${line.trim()}`
    else if (line) {
      html += `</li></ul>${line}`
      inList = false
    }
    gap = '<br/>'
  }
  return inList ? `${html}</li></ul>` : html
}

/**
 * Escapes code for a `<pre>` in a table's cell. Markdown is still read there, so its signs become character references.
 */
function preformatted(code: string): string {
  return htmlText(code)
    .replace(/[\\`*~$[\]|@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\./gi, (sign) => `&#${sign.charCodeAt(0)};`)
    .replaceAll('\n', '<br/>')
}
