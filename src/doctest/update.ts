import type { Location } from '../diagnostics/diagnostic.js'
import { CODE_FILE, XML_FILE } from '../disk/file-kinds.js'
import type { Job } from '../job/job.js'
import { groupBy } from '../js-utils/group-by.js'
import { type Edit, splice } from '../text/splice.js'

/** New text for a part of a file. */
export interface Correction {
  readonly start: Location
  readonly end: Location
  readonly text: string
  /** Each further line of the text gets the margin that comes before this place, such as that of a quote. */
  readonly marginOf: Location
}

/** Whether a text can stand in a fence of a file, with no risk that it ends the fence, or the comment around that. */
export function canStandIn(file: string, text: string): boolean {
  const closer = XML_FILE.test(file) ? /\]\]>|<\// : CODE_FILE.test(file) ? /\*\// : undefined
  return !/^\s*(?:```|~~~)|[^\P{Cc}\t\n]|[\u2028\u2029]/mu.test(text) && !closer?.test(text)
}

/** Emits each file with its corrections, and with every other byte as it was. */
export function emitCorrections(job: Job, corrections: readonly Correction[]): void {
  for (const [file, some] of groupBy(corrections, ({ start }) => start.file)) {
    const source = job.readAsSaved(file)
    if (!source) continue
    const { text } = source
    const lineEnds = [...text.matchAll(/\r\n?|\n/g)]
    const edits = some.map(({ start, end, text: stated, marginOf }): Edit => {
      const before = text.slice(source.offsetOf({ ...marginOf, column: 1 }), source.offsetOf(marginOf))
      const lead = /^[\s>]*(?:\*(?=\s)\s*)?/.exec(before)?.[0] ?? ''
      const margin = lead + before.slice(lead.length).replace(/\S/g, ' ')
      const lineEnd = (lineEnds[marginOf.line - 1] ?? lineEnds[0])?.[0] ?? '\n'
      const [first, ...others] = stated.split('\n')
      const lines = [first, ...others.map((line) => (line ? margin + line : margin.trimEnd()))]
      return { start: source.offsetOf(start), end: source.offsetOf(end), text: lines.join(lineEnd) }
    })
    job.emit({ path: file, text: splice(text, edits), spliced: true }, { despiteErrors: true })
  }
}
