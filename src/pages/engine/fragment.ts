import type { Edit, Range } from '../../text/splice.js'
import { lineAt, removal } from '../outline/lines.js'
import { definitionsFor, rangeAt, startingIn } from '../outline/outline.js'
import type { Heading, Landmark, Rendered } from '../rendered.js'
import { type Found, isMarker, type Piece } from '../scan/found.js'
import type { Scanned } from '../scan/scanned.js'
import { fit } from './fit.js'
import type { Sheet } from './sheet.js'
import { blockEdit, type SpacedEdit, spliceSpaced } from './spacing.js'

/** The place of one marker in a fragment, and the work that fills it. */
export interface Slot {
  readonly found: Found
  /** Whether the marker threw, so that its own text stays on the page. */
  readonly isLeftAsTyped: boolean
  /** Whether the marker threw, or any marker inside it did. */
  readonly failed: boolean
  /** Whether an empty result leaves a blank line, instead of taking the marker's line away. */
  readonly keepsLine: boolean
  declare(): Promise<void>
  startExpanding(): void
  prepare(): Promise<void>
  render(): Promise<Rendered>
  /** The result, or as much of it as is known while a marker in it waits for the landmarks of the whole page. */
  settled(): Promise<Rendered>
}

/**
 * A stretch of Markdown with a slot for each marker: a file, the body of a component, or what a macro made.
 * It splices the slots' results into its text and orders their landmarks, and does not know how they are made.
 */
export class Fragment<Filler extends Slot = Slot> {
  readonly #slotOf: ReadonlyMap<Piece, Slot>

  constructor(
    readonly sheet: Sheet,
    readonly scanned: Scanned,
    readonly slots: readonly Filler[],
  ) {
    this.#slotOf = new Map(slots.map((slot) => [slot.found, slot]))
  }

  get failed(): boolean {
    return this.slots.some((slot) => slot.failed)
  }

  async declare(): Promise<void> {
    const { anchors } = this.sheet
    for (const mark of this.#typedLandmarks()) {
      if ('text' in mark) anchors.reserveHeading(mark.text, () => this.scanned.source.locate(mark.start))
      if ('anchor' in mark) anchors.reserveAnchor(mark.anchor)
    }
    for (const slot of this.slots) await slot.declare()
  }

  async prepare(): Promise<void> {
    // Components may be slow, so they run side by side, and only their results are taken in order.
    for (const slot of this.slots) slot.startExpanding()
    const headings = this.#typedLandmarks().filter((mark) => 'text' in mark)
    const inOrder = [...headings, ...this.slots.map((slot) => ({ start: slot.found.start, slot }))]
    for (const item of inOrder.sort((a, b) => a.start - b.start)) {
      if ('slot' in item) await item.slot.prepare()
      else this.sheet.passHeading(item)
    }
  }

  async render(): Promise<string> {
    return (await this.renderSegments()).join('')
  }

  async renderSegments(): Promise<string[]> {
    const { source, outline, range, pieces } = this.scanned
    for (const { url, start } of startingIn(outline.links, range)) {
      if (!rangeAt(pieces, start)) this.sheet.links.push({ url, locate: () => source.locate(start) })
    }
    return this.#spliced(range, pieces, (slot) => slot.render())
  }

  async rendered(): Promise<Rendered> {
    return { text: await this.render(), landmarks: await this.landmarks() }
  }

  /** The headings and anchors that the author typed and that the markers made, in reading order. */
  async landmarks(): Promise<Landmark[]> {
    const { known = [] } = this.scanned
    const typed = this.#typedLandmarks()
    const groups = await Promise.all([
      ...typed.map(async (mark) => ({ ...mark, marks: ['text' in mark ? await this.#finalHeading(mark) : mark] })),
      ...known.map((mark) => ({ ...mark, marks: [mark] })),
      ...this.slots.map(async (slot) => ({
        ...slot.found,
        marks: (await slot.settled()).landmarks ?? [],
      })),
    ])
    return groups.sort((a, b) => a.start - b.start).flatMap(({ marks }) => marks)
  }

  /** The landmarks of the author's own text, less those inside a marker or a comment. */
  #typedLandmarks(): (Landmark & Range)[] {
    const { outline, range, pieces } = this.scanned
    return startingIn(outline.landmarks, range).filter(({ start, end }) => {
      const piece = rangeAt(pieces, start)
      return !piece || (piece.start === start && piece.end < end)
    })
  }

  /** Parses a heading again if markers change its text, or if it may use a link that another file defines. */
  async #finalHeading(heading: Heading & Range): Promise<Landmark> {
    const { source, pieces } = this.scanned
    const inside = startingIn(pieces, heading).filter(({ end }) => end <= heading.end)
    if (!inside.length && !definitionsFor(heading.text, this.sheet.definitions)) return heading
    const markdown = (await this.#spliced(heading, inside, (slot) => slot.settled())).join('')
    const definitions = definitionsFor(markdown, this.sheet.definitions)
    const [final] = (await this.sheet.outlineOf(markdown + definitions, source.locate(heading.start))).landmarks
    return final && 'text' in final ? { ...final, label: heading.label && final.label } : heading
  }

  /** What a comment leaves behind. The outline took markers for prose, so it cannot judge a comment beside one. */
  #separatorFor(comment: Piece): Edit | undefined {
    const { source, outline, pieces } = this.scanned
    const separator = rangeAt(outline.separators, comment.start)
    if (separator?.start !== comment.start || separator.end !== comment.end) return undefined
    const start = lineAt(source.text, Math.max(0, comment.line.start - 1)).start
    const end = lineAt(source.text, lineAt(source.text, comment.end).end + 1).end
    const near = [rangeAt(pieces, start), ...startingIn(pieces, { start, end })]
    return near.some((piece) => piece && isMarker(piece)) ? undefined : separator
  }

  async #spliced(
    range: Range,
    pieces: readonly Piece[],
    resultOf: (slot: Slot) => Promise<Rendered>,
  ): Promise<string[]> {
    const { source, outline } = this.scanned
    const editFor = async (piece: Piece): Promise<SpacedEdit | undefined> => {
      const slot = this.#slotOf.get(piece)
      if (!slot) return this.#separatorFor(piece) ?? removal(source.text, piece, piece.line)
      const { text } = await resultOf(slot)
      if (slot.isLeftAsTyped) return undefined
      if (!text && !slot.keepsLine) return removal(source.text, piece, piece.line)
      const { isModern } = this.sheet
      return (isModern && blockEdit(this.scanned, piece, text)) || fit(source.text, outline, piece, text, isModern)
    }
    const edits: SpacedEdit[] = []
    for (const edit of await Promise.all(pieces.map(editFor))) {
      if (!edit) continue
      // An edit includes the white space around its piece, so it is trimmed not to overlap the edit before it.
      const start = Math.max(edit.start - range.start, edits.at(-1)?.end ?? 0)
      edits.push({ ...edit, start, end: edit.end - range.start })
    }
    return spliceSpaced(source.text.slice(range.start, range.end), edits)
  }
}
