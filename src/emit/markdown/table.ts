/** A cell longer than this does not widen its column, since every other row would be padded to match it. */
const WIDEST_COLUMN = 1000

/** A Markdown table with aligned columns, whose first row is the header. The cells must be escaped already. */
export function markdownTable(rows: readonly (readonly string[])[]): string {
  const header = rows[0] ?? []
  const widths = header.map((_, column) => widthOf(rows, column))
  const titles = widths.map((width, column) => centred(header[column] ?? '', width))
  const rules = widths.map((width) => '-'.repeat(width))
  const body = rows.slice(1).map((row) => paddedRow(row, widths))
  // `join` gives one flat string, where a chain of `+` would keep all its pieces alive until the page is written.
  return [`| ${titles.join(' | ')} |`, `| ${rules.join(' | ')} |`, ...body].join('\n')
}

function widthOf(rows: readonly (readonly string[])[], column: number): number {
  let width = rows[0]?.[column]?.length || 1
  for (const row of rows) {
    const length = row[column]?.length ?? 0
    if (length > width && length <= WIDEST_COLUMN) width = length
  }
  return width
}

function paddedRow(cells: readonly string[], widths: readonly number[]): string {
  let line = '|'
  for (let column = 0; column < widths.length; column++)
    line += ` ${(cells[column] ?? '').padEnd(widths[column] ?? 0)} |`
  return line
}

function centred(text: string, width: number): string {
  return text.padStart((width + text.length) >> 1).padEnd(width)
}
