import { displayWidth } from './display-width.js'

/**
 * Fits help text to a width. In each line, the text after a tab is wrapped so that it hangs from where the tab was.
 * A line without a tab, such as an example, stays whole.
 */
export function wrapHelp(text: string, columns: number): string {
  return text
    .split('\n')
    .flatMap((line) => wrapLine(line, columns))
    .join('\n')
}

function wrapLine(line: string, columns: number): string[] {
  const [label = '', prose] = line.split('\t')
  if (prose === undefined) return [label]
  // Where the label leaves too little room beside it, the text goes below it.
  const isBelow = label.length > 8 && columns - displayWidth(label) < 24
  const indent = ' '.repeat(isBelow ? 8 : displayWidth(label))
  const lines = isBelow && label.trim() ? [label.trimEnd()] : []
  let current = isBelow ? indent : label
  let width = indent.length
  // Chinese and Japanese have no spaces, and may break between any two characters.
  for (const word of prose.match(/ *(?:[\u2e80-\u9fff]|[^ \u2e80-\u9fff]+)[\u3001\u3002\uff0c]?/g) || []) {
    const isOver = width > indent.length && width + displayWidth(word) > columns
    if (isOver) lines.push(current)
    current = isOver ? indent + word.trimStart() : current + word
    width = isOver ? displayWidth(current) : width + displayWidth(word)
  }
  return [...lines, current.trimEnd()]
}
