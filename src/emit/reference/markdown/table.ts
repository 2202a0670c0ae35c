import { displayWidth } from '../../../argv/display-width.js'

/** A table as Prettier aligns it. The first row is the header, and each cell is Markdown whose pipes are escaped here. */
export function alignedTable(rows: readonly (readonly string[])[]): string {
  const [header = [], ...body] = rows.map((row) => row.map(asCell))
  const widths = header.map((title, column) =>
    body.reduce((most, row) => Math.max(most, displayWidth(row[column] ?? '')), Math.max(3, displayWidth(title))),
  )
  const padded = (cell: string, width: number): string => cell + ' '.repeat(width - displayWidth(cell))
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((row) => `| ${widths.map((width, column) => padded(row[column] ?? '', width)).join(' | ')} |`)
    .join('\n')
}

function asCell(markdown: string): string {
  return markdown.replace(/\\?\n/g, ' ').replace(/\\?\|/g, '\\|')
}
