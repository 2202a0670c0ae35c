// Pieces of a line in the modern style, written as Prettier would write them.

/** A code span on one line, with the fewest backticks that its code allows. */
export function code(text: string): string {
  const content = text.replace(/\s*\n\s*/g, ' ').replaceAll('\t', ' ')
  const runs: string[] = content.match(/`+/g) ?? []
  let marks = '`'
  while (runs.includes(marks)) marks += '`'
  const pad = /^`|`$/.test(content) ? ' ' : ''
  return marks + pad + content + pad + marks
}

/** Some markup as a link, or as it is if there is nowhere to go. */
export function linked(markup: string, href: string | undefined): string {
  return href ? `[${markup}](${encodedUrl(href)})` : markup
}

/** A URL without the characters that would end a link or a cell, or open an expression in MDX. */
export function encodedUrl(url: string): string {
  return url.replace(/[\s<>()|\\`{}]/g, (char) => (char === '(' ? '%28' : char === ')' ? '%29' : encodeURI(char)))
}

/** Blocks with a blank line between them, less the empty ones. */
export function paragraphs(...blocks: readonly (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n')
}

/** Whether what `prose` made starts with a paragraph, and not with a fence, a list, a quotation or a table. */
export function startsWithText(markdown: string): boolean {
  return !/^(?:`{3,}[^`\n]*\n|~~~|>|\| |(?:-|---|\d+\.)(?:\s|$))/.test(markdown)
}

/** A label and some Markdown: on one line if that starts with text, and otherwise below the label. */
export function labelled(label: string, markdown: string): string {
  return markdown ? `${label}${startsWithText(markdown) ? ' ' : '\n\n'}${markdown}` : label
}

/** A list of items, which have blank lines between them if any has one inside it. */
export function bulleted(items: readonly string[]): string {
  const gap = items.some((item) => item.includes('\n\n')) ? '\n\n' : '\n'
  return items.map((item) => `- ${item.replace(/\n(?=.)/g, '\n  ')}`).join(gap)
}
