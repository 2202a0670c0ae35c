import type { Cursor } from './cursor.js'
import type { PageComment } from './found.js'

/** The comment of HTML or MDX that opens at an offset. */
export function commentAt(cursor: Cursor, start: number): PageComment | undefined {
  const [ending, pattern] = cursor.text[start] === '{' ? ['*/}', '\\*/\\}'] : ['-->', '-->']
  // `<!-->` is a whole comment.
  const close = cursor.next(pattern, start + '<!'.length)
  if (close) return { start, end: close.index + ending.length, line: cursor.lineAt(start) }
  cursor.report('warn', start, `This comment has no "${ending}".`)
  return undefined
}
