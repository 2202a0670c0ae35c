import { type Edit, type Range, splice } from '../text/splice.js'
import { fit, removal } from './fit.js'
import { Invocation } from './invocation.js'
import type { Heading, Landmark, Rendered } from './marker.js'
import { definitionsFor, type Outline, rangeAt, startingIn } from './outline/outline.js'
import { isMarker, type Piece } from './scan/found.js'
import type { Sheet } from './sheet.js'
import type { Text } from './text.js'

/** A text with its outline, and what was found in a range of it. */
export interface Scanned {
  readonly source: Text
  readonly outline: Outline
  readonly range: Range
  readonly pieces: readonly Piece[]
  /** The landmarks of parts that were rendered before, and so are not in the outline. */
  readonly known?: readonly (Landmark & Range)[]
}

/** A stretch of Markdown and its markers: a file, the body of a component, or what a macro made. */
export class Fragment {
  readonly invocations: readonly Invocation[]
  readonly #invocationOf = new Map<Piece, Invocation>()

  constructor(
    readonly sheet: Sheet,
    readonly scanned: Scanned,
    readonly parent?: Invocation,
  ) {
    this.invocations = scanned.pieces.filter(isMarker).map((found) => new Invocation(this, found))
    for (const invocation of this.invocations) this.#invocationOf.set(invocation.found, invocation)
  }

  get failed(): boolean {
    return this.invocations.some((invocation) => invocation.failed)
  }

  async declare(): Promise<void> {
    for (const invocation of this.invocations) await invocation.declare()
  }

  async prepare(): Promise<void> {
    // Components may be slow, so they run side by side, and only their results are taken in order.
    for (const invocation of this.invocations) invocation.startExpanding()
    for (const invocation of this.invocations) await invocation.prepare()
  }

  async render(): Promise<string> {
    const { source, outline, range, pieces } = this.scanned
    for (const { url, start } of startingIn(outline.links, range)) {
      if (!rangeAt(pieces, start)) this.sheet.links.push({ url, locate: () => source.locate(start) })
    }
    return this.#spliced(range, pieces, (invocation) => invocation.render())
  }

  async rendered(): Promise<Rendered> {
    return { text: await this.render(), landmarks: await this.landmarks() }
  }

  /** The headings and anchors that the author typed and that the markers made, in reading order. */
  async landmarks(): Promise<Landmark[]> {
    const { outline, range, pieces, known = [] } = this.scanned
    const typed = startingIn(outline.landmarks, range).filter(({ start, end }) => {
      const piece = rangeAt(pieces, start)
      return !piece || (piece.start === start && piece.end < end)
    })
    const groups = await Promise.all([
      ...typed.map(async (mark) => ({ ...mark, marks: ['text' in mark ? await this.#finalHeading(mark) : mark] })),
      ...known.map((mark) => ({ ...mark, marks: [mark] })),
      ...this.invocations.map(async (invocation) => ({
        ...invocation.found,
        marks: (await invocation.settled()).landmarks ?? [],
      })),
    ])
    return groups.sort((a, b) => a.start - b.start).flatMap(({ marks }) => marks)
  }

  /** A heading is read again if markers change its text, or if it may use a link that another file defines. */
  async #finalHeading(heading: Heading & Range): Promise<Landmark> {
    const { source, pieces } = this.scanned
    const inside = startingIn(pieces, heading).filter(({ end }) => end <= heading.end)
    if (!inside.length && !definitionsFor(heading.text, this.sheet.definitions)) return heading
    const markdown = await this.#spliced(heading, inside, (invocation) => invocation.settled())
    const definitions = definitionsFor(markdown, this.sheet.definitions)
    const [final] = (await this.sheet.outlineOf(markdown + definitions, source.locate(heading.start))).landmarks
    return final && 'text' in final ? { ...final, label: heading.label && final.label } : heading
  }

  async #spliced(
    range: Range,
    pieces: readonly Piece[],
    resultOf: (invocation: Invocation) => Promise<Rendered>,
  ): Promise<string> {
    const { source, outline } = this.scanned
    const editFor = async (piece: Piece): Promise<Edit | undefined> => {
      const invocation = this.#invocationOf.get(piece)
      const text = invocation ? (await resultOf(invocation)).text : ''
      if (invocation?.isLeftAsTyped) return undefined
      return text || invocation?.keepsLine ? fit(source.text, outline, piece, text) : removal(source.text, piece)
    }
    const edits: Edit[] = []
    for (const edit of await Promise.all(pieces.map(editFor))) {
      if (!edit) continue
      // An edit takes in the white space around its piece, which a neighbour may have taken.
      const start = Math.max(edit.start - range.start, edits.at(-1)?.end ?? 0)
      edits.push({ start, end: edit.end - range.start, text: edit.text })
    }
    return splice(source.text.slice(range.start, range.end), edits)
  }
}
