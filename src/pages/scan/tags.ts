import { LIMITS } from '../../diagnostics/limits.js'
import { memoize } from '../../js-utils/memoize.js'
import { attributesAt, malformedTagCause } from '../../read/xml/start-tag.js'
import { nearest } from '../../text/suggest.js'
import { matchAt } from '../../text/text.js'
import { pastLineEnd, startsLine } from '../outline/lines.js'
import type { Registration } from '../registry.js'
import type { Cursor } from './cursor.js'
import type { Found, Piece } from './found.js'

const NAME = /<(\/?)([a-z][\w-]{0,99})(?=[\s/>]|$)/iy
const TAG_END = /\s*(\/?)>/y
const AROUND_PATH = /[^<>]{0,999}>\s*[^\s<>]{1,999}\.(?:xml|[cm]?[jt]sx?)\s*<\//y

/** The markers that are written as tags, by their names. All the files of a build share one list. */
export const markersByTag = memoize((markers: readonly Registration[]) => {
  const exact = new Map<string, Registration[]>()
  const lowerCase = new Map<string, Registration>()
  for (const marker of markers) {
    if (!marker.tag) continue
    exact.set(marker.tag, [...(exact.get(marker.tag) ?? []), marker])
    lowerCase.set(marker.tag.toLowerCase(), marker)
  }
  return { exact, lowerCase }
})

/** Reads the tags that are markers, and pairs each with its end tag. */
export class TagReader {
  readonly #byName: ReadonlyMap<string, readonly Registration[]>
  readonly #byLowerCase: ReadonlyMap<string, Registration>
  /** The `nested` markers whose end tags are yet to come, and how many pieces were before each. */
  readonly #open: { tag: Found; before: number }[] = []
  #codeElementEnd = 0

  constructor(
    private readonly cursor: Cursor,
    markers: readonly Registration[],
    private readonly pieces: Piece[],
  ) {
    const { exact, lowerCase } = markersByTag(markers)
    this.#byName = exact
    this.#byLowerCase = lowerCase
  }

  /** Whether an offset is inside `<code>` or `<pre>`. */
  isInCodeElement(offset: number): boolean {
    return offset < this.#codeElementEnd
  }

  /** The marker that the tag at an offset completes, or else the offset to go on from. */
  read(start: number): Found | number | undefined {
    const [opening, slash, name = ''] = matchAt(NAME, this.cursor.text, start) ?? []
    if (!opening) return undefined
    const afterName = start + opening.length
    if (slash) return this.#close(name, start, afterName)
    if (this.#byLowerCase.has(name.toLowerCase())) return this.#start(name, start, afterName)
    if (name === 'code' || name === 'pre') this.#codeElementEnd = this.#endTag(name, afterName)?.index ?? 0
    else this.#warnOfSlip(name, start, afterName)
    return undefined
  }

  finish(): void {
    for (const { tag } of this.#open) this.#unclosed(tag)
  }

  #start(name: string, start: number, afterName: number): Found | number {
    const { cursor } = this
    const parsed = attributesAt(cursor.text, afterName)
    const { attributes } = parsed
    const tagEnd = matchAt(TAG_END, cursor.text, parsed.end)
    const registration = this.#byName.get(name)?.find(({ when }) => when?.(attributes) ?? true)
    const end = parsed.end + (tagEnd?.[0].length ?? 0)
    const isWhole = !!tagEnd?.[1] || !!this.#endTag(name, end)
    if (this.#isMentioned(name, start, tagEnd && (tagEnd[1] ? end : this.#endOfElement(name, end)))) return afterName
    if (!registration) {
      if (isWhole) this.#warnOfCase(name, start)
      return end
    }
    if (!tagEnd) {
      const { cause, offset } = malformedTagCause(cursor.text, parsed)
      const isMeant = !registration.mayBeHtml && (isWhole || cause.includes('curly'))
      cursor.report(isMeant ? 'error' : 'warn', offset, `The tag <${name}> is malformed: ${cause}.`)
      return end
    }
    const place = { start, end, line: cursor.lineAt(start), body: { start: end, end }, children: [] }
    const tag: Found = { ...place, registration, form: 'tag', name, argument: '', attributes }
    if (tagEnd[1]) return tag
    return registration.nested ? this.#enter(tag) : this.#withPlainBody(tag)
  }

  /** Whether a tag that must stand alone is unfinished or shares a line, and so is a word of the author's text. */
  #isMentioned(name: string, start: number, end: number | null | undefined): boolean {
    if (!this.#byLowerCase.get(name.toLowerCase())?.alone || this.#byName.get(name)?.[0]?.mayBeHtml) return false
    const { cursor } = this
    return !end || !startsLine(cursor.lineAt(start), start) || !pastLineEnd(cursor.text, end)
  }

  #endOfElement(name: string, from: number): number | undefined {
    const endTag = this.#endTag(name, from)
    return endTag ? endTag.index + endTag[0].length : undefined
  }

  #enter(tag: Found): number {
    if (!this.#endTag(tag.name, tag.end)) this.#unclosed(tag)
    else if (this.#open.length < LIMITS.nesting) this.#open.push({ tag, before: this.pieces.length })
    else this.cursor.report('error', this.#open[0]?.tag.start ?? 0, `Tags nest past the limit of ${LIMITS.nesting}.`)
    return tag.end
  }

  #withPlainBody(tag: Found): Found | number {
    const next = this.cursor.next(`</${tag.name}\\s*>|^[ \\t>]*<${tag.name}[\\s/>]`, tag.end)
    if (next?.[0].startsWith('</')) {
      return { ...tag, body: { start: tag.end, end: next.index }, end: next.index + next[0].length }
    }
    if (tag.registration.bodiless) return tag
    this.#unclosed(tag)
    return tag.end
  }

  #close(name: string, start: number, afterName: number): Found | undefined {
    const depth = this.#open.findLastIndex(({ tag }) => tag.name === name)
    const tagEnd = depth >= 0 && matchAt(TAG_END, this.cursor.text, afterName)
    const [closed, ...inner] = tagEnd ? this.#open.splice(depth) : []
    if (!tagEnd || !closed) return undefined
    for (const { tag } of inner) this.#unclosed(tag)
    const { tag, before } = closed
    const body = { start: tag.end, end: start }
    return { ...tag, body, end: afterName + tagEnd[0].length, children: this.pieces.splice(before) }
  }

  #endTag(name: string, from: number): RegExpExecArray | null {
    return this.cursor.next(`</${name}\\s*>`, from)
  }

  /**
   * Reports an unclosed tag.
   * Within a line it is only a warning, as it may be a placeholder in prose such as `<method>`.
   */
  #unclosed({ name, start, line, registration }: Found): void {
    const severity = startsLine(line, start) && !registration.mayBeHtml ? 'error' : 'warn'
    const hint = `Close it with </${name}>, or put it in backticks to show it as text.`
    this.cursor.report(severity, start, `The tag <${name}> is not closed.`, hint)
  }

  /**
   * Warns of a misspelt marker. An unknown tag is usually HTML, but not when it wraps the path of a schema or a script.
   */
  #warnOfSlip(name: string, start: number, afterName: number): void {
    if (!matchAt(AROUND_PATH, this.cursor.text, afterName)) return
    const builtIn = [...this.#byName].flatMap(([tag, markers]) =>
      markers.some(({ nested, alone }) => !nested && !alone) ? tag : [],
    )
    const meant = nearest(name, builtIn)
    if (meant)
      this.cursor.report('warn', start, `There is no marker or component <${name}>.`, `Did you mean <${meant}>?`)
  }

  #warnOfCase(name: string, start: number): void {
    const meant = this.#byLowerCase.get(name.toLowerCase())
    // `<table>` beside a component named `Table` is HTML.
    if (!meant || this.#byName.has(name) || name === name.toLowerCase()) return
    const hint = `Did you mean <${meant.tag}>? The letter case differs.`
    this.cursor.report('warn', start, `There is no marker or component <${name}>.`, hint)
  }
}
