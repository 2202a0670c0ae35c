import { type Line, lineAt } from '../outline/lines.js'
import type { Outline } from '../outline/outline.js'

/** Reports a problem at an offset of the text that is scanned. */
export type Report = (severity: 'error' | 'warn', offset: number, message: string, hint?: string) => void

/** A text that is read from left to right. It remembers its searches, so that no stretch is searched twice. */
export class Cursor {
  readonly #searches = new Map<string, { pattern: RegExp; from: number; match: RegExpExecArray | null }>()
  #line: Line = { start: 0, end: -1, lead: '' }

  constructor(
    readonly text: string,
    readonly outline: Outline,
    readonly report: Report,
  ) {}

  /** The first match of a pattern at or after an offset. */
  next(source: string, from: number): RegExpExecArray | null {
    const search = this.#searches.get(source) ?? { pattern: new RegExp(source, 'gm'), from: Infinity, match: null }
    if (from < search.from || (search.match && search.match.index < from)) {
      search.pattern.lastIndex = from
      this.#searches.set(source, Object.assign(search, { from, match: search.pattern.exec(this.text) }))
    }
    return search.match
  }

  lineAt(offset: number): Line {
    if (offset < this.#line.start || offset > this.#line.end) this.#line = lineAt(this.text, offset)
    return this.#line
  }
}
