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
  return splicedSegments(text, edits).join('')
}

/** As `splice`, in segments, so that a long text is copied only once, when it is joined to others. */
export function splicedSegments(text: string, edits: readonly Edit[]): string[] {
  const segments: string[] = []
  let from = 0
  for (const edit of inOrder(edits)) {
    segments.push(text.slice(from, edit.start), edit.text)
    from = edit.end
  }
  segments.push(text.slice(from))
  return segments
}

/** Where the texts of some of the edits are, once all of them are made. */
export function rangesAfter(edits: readonly Edit[], some: readonly Edit[]): Range[] {
  const wanted = new Set(some)
  let shift = 0
  return inOrder(edits).flatMap((edit) => {
    const start = edit.start + shift
    shift += edit.text.length - (edit.end - edit.start)
    return wanted.has(edit) ? { start, end: start + edit.text.length } : []
  })
}

function inOrder(edits: readonly Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end)
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text }
}

/** A range, or an edit, some characters further on. */
export function moved<T extends Range>(range: T, by: number): T {
  return { ...range, start: range.start + by, end: range.end + by }
}
