/** Stands for any text within a line. */
export const ANY_TEXT = '[..]'
/** A line of this stands for any lines, or none. */
const ANY_LINES = '...'

/** Whether a text is what a pattern with wildcards states. */
export function matchesText(pattern: string, text: string): boolean {
  const lines = text.split('\n')
  /** The numbers of lines that the pattern so far can account for. */
  let reached = [0]
  for (const wanted of pattern.split('\n')) {
    const [least] = reached
    if (least === undefined) return false
    reached =
      wanted.trim() === ANY_LINES
        ? Array.from({ length: lines.length - least + 1 }, (_, skipped) => least + skipped)
        : reached.filter((count) => count < lines.length && matchesLine(wanted, lines[count])).map((count) => count + 1)
  }
  return reached.includes(lines.length)
}

/** Whether one line is what a pattern states. It uses no regular expression, which many wildcards would make slow. */
export function matchesLine(pattern: string, line = ''): boolean {
  const [first = '', ...others] = pattern.split(ANY_TEXT)
  const last = others.pop()
  if (last === undefined) return line === pattern
  let from = line.startsWith(first) ? first.length : Infinity
  for (const part of others) {
    const found = line.indexOf(part, from)
    from = found < from ? Infinity : found + part.length
  }
  return from <= line.length - last.length && line.endsWith(last)
}

/** A text to state in place of a pattern. A line that one of the pattern's lines matches keeps its wildcards. */
export function keepingWildcards(pattern: string, text: string): string {
  const wild = pattern.split('\n').filter((line) => line.includes(ANY_TEXT) && line.trim() !== ANY_TEXT)
  const restate = (line: string): string => wild.find((wanted) => matchesLine(wanted, line)) ?? line
  return text.split('\n').map(restate).join('\n')
}
