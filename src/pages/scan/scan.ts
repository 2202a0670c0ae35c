import { type CodeRange, rangeAt } from '../outline/outline.js'
import type { Registration } from '../registry.js'
import { commentAt } from './comments.js'
import type { Cursor } from './cursor.js'
import { fenceAt } from './fences.js'
import type { Piece } from './found.js'
import { percentAt } from './percent.js'
import { TagReader } from './tags.js'
import { titleLinkAt } from './title-links.js'

/** The markers and comments of a text, outside its code. It takes time in proportion to the text. */
export function scan(cursor: Cursor, markers: readonly Registration[]): Piece[] {
  const { text, outline } = cursor
  const pieces: Piece[] = []
  const tags = new TagReader(cursor, markers, pieces)
  const opener = /\\[%<[]|<!--|<\/?[a-z]|[%[]|`{3,}|~{3,}/gi

  const read = (start: number, mark: string): Piece | number | undefined => {
    const code: CodeRange | undefined = rangeAt(outline.code, start)
    if (code) return (code.isFence && code.start === start && fenceAt(cursor, code, markers)) || code.end
    if (mark === '<!--') return commentAt(cursor, start)
    if (mark.startsWith('<')) return tags.read(start)
    if (tags.isInCodeElement(start)) return undefined
    if (mark === '%') return percentAt(cursor, start, markers)
    return mark === '[' ? titleLinkAt(cursor, start) : undefined
  }

  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const next = read(match.index, match[0])
    if (typeof next === 'object') pieces.push(next)
    if (next) opener.lastIndex = typeof next === 'object' ? next.end : next
  }
  tags.finish()
  return pieces
}
