import { keepingWildcards } from './wildcards.js'

const SHORT = 60
const CONTEXT = 3
const MOST_LINES = 40
const MOST_COLUMNS = 300
const DIFF_TIMEOUT_MS = 2000

/** A sentence with what a page states and what happened. Long texts go below it, and those of several lines as a diff. */
export async function contrast(subject: string, stated: string, actual: string): Promise<string> {
  if (!`${stated}${actual}`.includes('\n')) {
    const [expected, got] = [stated || 'nothing', actual || 'nothing']
    if (expected.length + got.length <= SHORT) return `${subject} ${got}, not ${expected}.`.replace(/\.\.$/, '.')
    return `${subject} not what is stated:\n${indented([`stated: ${expected}`, `actual: ${got}`])}`
  }
  const { diffArrays } = await import('diff')
  const [before, after] = [stated.split('\n'), keepingWildcards(stated, actual).split('\n')]
  const comparator = (a: string, b: string): boolean => a.trim().replace(/,$/, '') === b.trim().replace(/,$/, '')
  const parts = diffArrays(before, after, { comparator, timeout: DIFF_TIMEOUT_MS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ]
  const lines = parts.flatMap(({ value, added, removed }) =>
    (added || removed ? value : abridged(value)).map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`),
  )
  return `${subject} not what is stated (- stated, + actual):\n${indented(lines)}`
}

/** Of the lines that are alike, only those near a difference are shown. */
function abridged(lines: readonly string[]): readonly string[] {
  return lines.length > 2 * CONTEXT + 1 ? [...lines.slice(0, CONTEXT), '…', ...lines.slice(-CONTEXT)] : lines
}

/** Lines to quote in a message, cut to a length that can be read. */
export function indented(lines: readonly string[]): string {
  const leftOut = lines.length - MOST_LINES
  const shown = leftOut > 1 ? [...lines.slice(0, MOST_LINES), `… ${leftOut} more lines`] : lines
  return shown
    .map((line) => `    ${line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line}`.trimEnd())
    .join('\n')
}
