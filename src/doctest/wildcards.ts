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
function matchesLine(pattern: string, line = ''): boolean {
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

/** A text to state in place of a pattern that it does not match. It keeps the wildcards whose places it can tell. */
export function keepingWildcards(pattern: string, text: string): string {
  const [wanted, lines] = [pattern.split('\n'), text.split('\n')]
  const gaps = wanted.flatMap((line, index) => (line.trim() === ANY_LINES ? index : []))
  const [gap = 0] = gaps
  const skipped = lines.length - wanted.length + 1
  if (gaps.length === 1 && skipped >= 0) lines.splice(gap, skipped, ANY_LINES)
  const wild = wanted.filter((line) => line.includes(ANY_TEXT) && line.trim() !== ANY_TEXT)
  const unmatched = wild.filter((one) => !lines.some((line) => matchesLine(one, line)))
  const restate = (line: string): string =>
    [...wanted.filter((one) => one === line), ...wild].find((one) => matchesLine(one, line)) ??
    unmatched.map((one) => withWildcardsOf(one, line)).find((other) => other !== line) ??
    line
  return lines.map(restate).join('\n')
}

/** A line with a wildcard wherever it has the word that comes before one in a pattern, and the sign that comes after. */
function withWildcardsOf(pattern: string, line: string): string {
  const parts = pattern.split(ANY_TEXT)
  let [done, rest] = ['', line]
  for (const [index, after] of parts.slice(1).entries()) {
    const before = /\w*\W*$/.exec(parts[index] ?? '')?.[0] ?? ''
    const start = rest.indexOf(before) + before.length
    const end = after ? rest.indexOf(after.charAt(0), start) : rest.length
    if (!rest.includes(before) || end < 0) continue
    done += rest.slice(0, start) + ANY_TEXT
    rest = rest.slice(end)
  }
  return done + rest
}
