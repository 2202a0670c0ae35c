import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { Job } from '../../job/job.js'
import type { Workspace } from '../../job/workspace.js'
import { type OwnPart, ownPartOf } from '../../read/types/read-types.js'
import { parseXml } from '../../read/xml/parse-xml.js'
import type { Range } from '../../text/splice.js'
import { looseTagAt } from '../syntax/loose-tag.js'
import { type Cut, cut, StretchSource, uncut } from './stretches.js'

/** A shorter schema is read whole in a few milliseconds. */
const LONG_SCHEMA = 30_000

export interface Stretch {
  readonly source: StretchSource
  /** Where the file's own text is in the stretch's. */
  readonly body: Range
  readonly lineCount: number
  /** What it defines. Of a malformed stretch, that is only what its first tag says. */
  readonly own: OwnPart | undefined
  readonly isMalformed: boolean
  readonly diagnostics: readonly Diagnostic[]
  /** What it rests on besides its text: its line, if a message may hold that, and the disk, if it names a file. */
  readonly basis: { readonly lines?: number; readonly generation?: string }
}

export interface SchemaReading {
  readonly source: SourceFile
  readonly stretches: readonly Stretch[]
  /** All that could be read, even of a malformed schema. */
  readonly own: OwnPart
  readonly isMalformed: boolean
  readonly diagnostics: readonly Diagnostic[]
}

export interface ReadingRequest {
  readonly workspace: Workspace
  readonly source: SourceFile
  /** Differs whenever any other file may have changed. */
  readonly generation: string
  /** Whether the names are enough, so that a long schema need not be read whole to find the cause of a fault. */
  readonly isHasty: boolean
}

/** Reads one types schema again and again with the real reader, and keeps what the edits have left alone. */
export class SchemaFile {
  #last?: { readonly reading: SchemaReading; readonly generation: string }
  #stretches: readonly Stretch[] = []

  read(request: ReadingRequest): SchemaReading {
    const { source, generation, isHasty } = request
    if (this.#last?.reading.source === source && this.#last.generation === generation) return this.#last.reading
    this.#last = undefined
    const isLong = source.text.length > LONG_SCHEMA
    let reading = joined(source, this.#readAll(request, isLong ? cut(source.text) : uncut(source.text)))
    if (reading.isMalformed) {
      if (isLong && isHasty) return reading
      const whole = isLong ? joined(source, readAll(request, uncut(source.text), [])) : reading
      const rest = isLong ? reading : joined(source, readAll(request, cut(source.text), []))
      reading = whole.isMalformed ? { ...rest, isMalformed: true, diagnostics: whole.diagnostics } : whole
    }
    this.#last = { reading, generation }
    return reading
  }

  #readAll(request: ReadingRequest, cuts: readonly Cut[]): readonly Stretch[] {
    this.#stretches = readAll(request, cuts, this.#stretches)
    return this.#stretches
  }
}

function readAll(request: ReadingRequest, cuts: readonly Cut[], earlier: readonly Stretch[]): Stretch[] {
  // An edit changes one run of stretches, so each of the others is as far from the start, or the end, as it was.
  const [fromEnd, taken] = [earlier.length - cuts.length, new Set<Stretch>()]
  let [lines, offset] = [0, 0]
  return cuts.map((part, index) => {
    const shift = { lines: lines - Number(!!part.head), offset: offset - part.head.length }
    const stillHolds = (old: Stretch | undefined): old is Stretch =>
      !!old &&
      !taken.has(old) &&
      (old.basis.lines ?? shift.lines) === shift.lines &&
      (old.basis.generation ?? request.generation) === request.generation &&
      hasText(old, part)
    const stretch = [earlier[index], earlier[index + fromEnd]].find(stillHolds) ?? readStretch(request, part, shift)
    taken.add(stretch)
    Object.assign(stretch.source.shift, shift)
    lines += stretch.lineCount
    offset += part.body.length
    return stretch
  })
}

function hasText({ source: { text }, body: { start, end } }: Stretch, { head, body, tail }: Cut): boolean {
  return text.slice(start, end) === body && text.slice(0, start) === head && text.slice(end) === tail
}

function readStretch(request: ReadingRequest, { head, body, tail }: Cut, shift: StretchSource['shift']): Stretch {
  const read = (job: Job, text: string): { source: StretchSource; own: OwnPart | undefined } => {
    const source = new StretchSource(request.source.path, text)
    Object.assign(source.shift, shift)
    return { source, own: job.attempt(() => ownPartOf(job, parseXml(job, source))) }
  }
  const job = new Job(request.workspace)
  const { source, own } = read(job, head + body + tail)
  const { diagnostics, inputs } = job.record()
  return {
    source,
    body: { start: head.length, end: head.length + body.length },
    lineCount: body.split('\n').length - 1,
    own: own ?? (head ? read(new Job(request.workspace), `${head}${firstTagOf(body)}/></types>`).own : undefined),
    isMalformed: !own,
    diagnostics,
    basis: {
      lines: diagnostics.length ? shift.lines : undefined,
      generation: inputs.length ? request.generation : undefined,
    },
  }
}

/** The first tag of a text, up to the end of its last whole value. */
function firstTagOf(body: string): string {
  const tag = looseTagAt(body, body.indexOf('<'))
  const ends = [...tag.attributes.values()].flatMap(({ valueStart, value }) =>
    value !== undefined && /["']/.test(body.charAt(valueStart + value.length)) ? valueStart + value.length + 1 : [],
  )
  return body.slice(0, ends.at(-1) ?? 0)
}

function joined(source: SourceFile, stretches: readonly Stretch[]): SchemaReading {
  const parts = stretches.flatMap(({ own }) => own ?? [])
  const reexports = parts.flatMap((part) => part.reexports ?? [])
  const own: OwnPart = {
    ...(parts[0] ?? { kind: 'types', file: source.path, location: source.locate(0) }),
    types: parts.flatMap(({ types }) => types),
    imports: parts.flatMap(({ imports }) => imports),
    ...(reexports.length > 0 && { reexports }),
    embeds: parts.flatMap(({ embeds }) => embeds),
  }
  const isMalformed = stretches.some((stretch) => stretch.isMalformed)
  return { source, stretches, own, isMalformed, diagnostics: stretches.flatMap(({ diagnostics }) => diagnostics) }
}
