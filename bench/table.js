export const whole = (number) => Math.round(number).toLocaleString('en')

export const judged = (figure, isMet) => (isMet ? figure : `${figure} (missed)`)

/** Prints a Markdown table, each row as soon as it has been measured. */
export function printTable(header, rows) {
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`)
  console.log()
  print(header)
  print(header.map((_, index) => (index ? '--:' : '---')))
  for (const row of rows) print(row)
}
