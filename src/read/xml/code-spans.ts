/** A longer run of backticks opens no code. Each unmatched length costs a search of the whole file, so this bounds them. */
const LONGEST_RUN = 20

/**
 * Returns a function that gives the end of the Markdown code opened by a run of backticks or tildes in a description,
 * or the end of the run if it opens none. Tags inside code are text.
 */
export function codeFinder(text: string): (at: number, run: string, element: string) => number {
  const unmatched = new Set<string>()
  return (at, run, element) => {
    const afterRun = at + run.length
    const close = run.length > LONGEST_RUN || unmatched.has(run) ? -1 : sameRunAfter(text, afterRun, run)
    if (close < 0) unmatched.add(run)
    return close < 0 || leavesElement(text.slice(afterRun, close), element) ? afterRun : close + run.length
  }
}

function sameRunAfter(text: string, from: number, run: string): number {
  let start = text.indexOf(run, from)
  while (start >= 0) {
    let end = start + run.length
    while (text[end] === run[0]) end++
    if (end === start + run.length) return start
    start = text.indexOf(run, end)
  }
  return -1
}

/** A stray backtick must not pair with one in a later description and swallow the end tag between them. */
function leavesElement(code: string, element: string): boolean {
  const close = code.indexOf(`</${element}>`)
  if (close < 0 || code === `</${element}>` || code.slice(0, close).includes(`<${element}`)) return false
  // Another description can begin only after a start tag, or after `</arg>`, where the function's own text goes on.
  return element === 'arg' || /<[^/]/.test(code.slice(close))
}
