import type { Cursor } from './cursor.js'
import type { PageComment } from './found.js'

/** The HTML comment that opens at an offset. */
export function commentAt(cursor: Cursor, start: number): PageComment | undefined {
  // `<!-->` is a whole comment.
  const close = cursor.next('-->', start + '<!'.length)
  if (close) return { start, end: close.index + '-->'.length, line: cursor.lineAt(start) }
  cursor.report('warn', start, 'This comment has no "-->".')
  return undefined
}
