/** A cell longer than this does not widen its column, or one long cell would be paid for in every row. */
const WIDEST_COLUMN = 1000

/** A Markdown table with aligned columns, whose first row is the header. The cells must be escaped already. */
export function markdownTable([header = [], ...rows]: readonly (readonly string[])[]): string {
  const widths = header.map((title, column) =>
    rows.reduce((width, row) => {
      const length = row[column]?.length ?? 0
      return length > WIDEST_COLUMN ? width : Math.max(width, length)
    }, title.length || 1),
  )
  const line = (cell: (width: number, column: number) => string): string => `| ${widths.map(cell).join(' | ')} |`
  return [
    line((width, column) => centred(header[column] ?? '', width)),
    line((width) => '-'.repeat(width)),
    ...rows.map((row) => line((width, column) => (row[column] ?? '').padEnd(width))),
  ].join('\n')
}

function centred(text: string, width: number): string {
  return text.padStart((width + text.length) >> 1).padEnd(width)
}
