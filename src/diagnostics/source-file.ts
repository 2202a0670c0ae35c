import { DEFAULT_FORMAT, type FileFormat, withLineEnds } from '../text/encoding.js'
import type { Location } from './diagnostic.js'

/** A decoded file, which turns offsets in its text into lines and columns. */
export class SourceFile {
  #lineStarts?: number[]
  #normalised?: SourceFile

  constructor(
    readonly path: string,
    readonly text: string,
    readonly format: FileFormat = DEFAULT_FORMAT,
  ) {}

  /** The same file with `\n` for every line end. */
  get normalised(): SourceFile {
    if (!this.#normalised) {
      const text = withLineEnds(this.text, '\n')
      this.#normalised = text === this.text ? this : new SourceFile(this.path, text, this.format)
    }
    return this.#normalised
  }

  locate(offset: number): Location {
    const starts = this.#starts()
    let low = 0
    let high = starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((starts[middle] ?? 0) <= offset) low = middle
      else high = middle - 1
    }
    return { file: this.path, line: low + 1, column: offset - (starts[low] ?? 0) + 1 }
  }

  /** The offset of a line and column. One past the end of its line or of the text gives that end. */
  offsetOf({ line, column }: Pick<Location, 'line' | 'column'>): number {
    const starts = this.#starts()
    const lineEnd = (starts[line] ?? this.text.length + 1) - 1
    return Math.min((starts[line - 1] ?? this.text.length) + column - 1, lineEnd)
  }

  /** The text of a line, counted from 1, without its line end. */
  line(number: number): string {
    const starts = this.#starts()
    return this.text.slice(starts[number - 1] ?? this.text.length, starts[number]).trimEnd()
  }

  #starts(): number[] {
    if (!this.#lineStarts) {
      const starts = [0]
      // A lone carriage return ends a line too. Replacing it with a line feed keeps every offset as it is.
      const text = this.text.includes('\r') ? this.text.replace(/\r(?!\n)/g, '\n') : this.text
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1)
      this.#lineStarts = starts
    }
    return this.#lineStarts
  }
}
