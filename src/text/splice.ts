/** A part of a text, by its offsets. */
export interface Range {
  readonly start: number
  readonly end: number
}

/** A replacement for a range of a text. */
export interface Edit extends Range {
  readonly text: string
}

/** The text with the ranges replaced and all else as it was. The ranges must not overlap. */
export function splice(text: string, edits: readonly Edit[]): string {
  let result = ''
  let from = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(from, edit.start) + edit.text
    from = edit.end
  }
  return result + text.slice(from)
}
