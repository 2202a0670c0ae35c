// Literal text made safe for each place that it may stand in. For text that is itself Markdown, see description.ts.
import { codeSpan } from '../../text/text.js'

/** How the text around a piece of markup is read. Inside an HTML block, Markdown is not interpreted. */
export type Format = 'markdown' | 'html'

/** Where a link goes, and its tooltip. */
export interface LinkTarget {
  readonly href: string
  readonly title?: string
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '|': '&#124;',
  '\\': '&#92;',
}

const entityOf = (char: string): string => ENTITIES[char] ?? char

/** Text between HTML tags. What cannot be misread, such as `=>` and `a & b`, stays as it is. */
export function htmlText(text: string): string {
  return text.replace(/<|(?<!=)>|&(?=[#\w])/g, entityOf)
}

/** The value of an attribute in double quotes, on one line, and fit for a table's cell. */
export function htmlAttribute(text: string): string {
  return oneLine(text).replace(/["<>|]|&(?=#?\w+;)/g, entityOf)
}

/**
 * Escapes text for a line of Markdown, in or out of a cell. A lone `*`, `~` or `$` pairs with nothing, so it is left.
 * If the text is only part of a line, pass the whole line as `line`, since a mark may pair with one outside the text.
 */
export function markdownText(text: string, line = text): string {
  if (!/[^\w .,!?:-]|_/.test(text)) return text
  const paired = /[*~$]/.test(text) ? [...'*~$'].filter((mark) => hasPair(line, mark)) : []
  const escaped = htmlText(oneLine(text)).replace(/[\\`|*~$]|\](?=\()/g, (mark) => {
    if (mark === '\\') return entityOf(mark)
    return '*~$'.includes(mark) && !paired.includes(mark) ? mark : `\\${mark}`
  })
  return text.includes('_') ? escaped.replace(/(?<=\S)_(?![\p{L}\p{N}])/gu, '\\_') : escaped
}

/** Whether a line has two of a mark that could pair up as emphasis. A mark before a space cannot open a pair. */
function hasPair(line: string, mark: string): boolean {
  let opener = line.indexOf(mark)
  while (opener >= 0 && line[opener + 1] === ' ') opener = line.indexOf(mark, opener + 1)
  return opener >= 0 && opener < line.lastIndexOf(mark)
}

/** Escapes text for a heading. Text that renders correctly as it is, such as `Map<A, B|C>`, is left unescaped. */
export function headingText(text: string): string {
  const others = text.replace(/[<>|]/g, ' ')
  const opensTag = /<(?:[!?/]|[a-z][a-z\d+.-]*:|[a-z][a-z\d-]*[\s/>]|[^\s<>]*@)/i.test(text)
  return opensTag || markdownText(others) !== others ? markdownText(text) : text
}

/** Code in a table's cell, where a pipe needs a backslash even between backticks. */
export function cellCode(code: string): string {
  // Renderers disagree on a pipe that follows a backslash of the code's own.
  return code.includes('\\|') ? codeElement(code) : codeSpan(oneLine(code)).replaceAll('|', '\\|')
}

/** Code as a `<code>` on a line of Markdown, which does not depend on how the backticks around it pair up. */
export function codeElement(code: string): string {
  return `<code>${markdownText(code, '**~~$$')}</code>`
}

/** Encodes the characters of a URL that would end a Markdown link or its table cell. */
function linkDestination(url: string): string {
  return url.replace(/[\s<>()|\\`]/g, (char) => (char === '(' ? '%28' : char === ')' ? '%29' : encodeURI(char)))
}

export function oneLine(text: string): string {
  if (!text.includes('\n')) return text
  return text
    .split('\n')
    .flatMap((line) => line.trim() || [])
    .join(' ')
}

/** A link around some markup. It is HTML if it has a tooltip, or where Markdown is not read. */
export function link(markup: string, { href, title }: LinkTarget, format: Format): string {
  if (!title && format === 'markdown') return `[${markup}](${linkDestination(href)})`
  return `<a href="${htmlAttribute(href)}"${title ? ` title="${htmlAttribute(title)}"` : ''}>${markup}</a>`
}

/** Replaces blank lines in HTML with a character reference, because a blank line ends an HTML block in Markdown. */
export function withoutBlankLines(html: string): string {
  return html.replace(/\n(?=[ \t]*\n)/g, '&#10;')
}
