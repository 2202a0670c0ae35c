import { InputError, type Location } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { memoize } from '../../js-utils/memoize.js'
import { PageAnchors } from '../anchors.js'
import { type Build, optionsFor, type Page } from '../build.js'
import { componentMarkers } from '../components/components.js'
import type { Outlines } from '../outline/cache.js'
import { dialectOf, type Outline } from '../outline/outline.js'
import { MARKERS, type Registration } from '../registry.js'
import type { Heading, Landmark } from '../rendered.js'
import { Cursor } from '../scan/cursor.js'
import type { Text } from '../scan/scanned.js'
import { markersByTag } from '../scan/tags.js'

/** A link that an author typed. */
export interface PlacedLink {
  readonly url: string
  readonly locate: () => Location
}

const afterOwn = memoize((own: readonly Registration[]): readonly Registration[] => [...own, ...MARKERS])

/** The state of a page while it is being made. */
export class Sheet {
  readonly anchors = new PageAnchors()
  readonly links: PlacedLink[] = []
  /** The labels of the page's link definitions, which serve all its files. */
  readonly definitions = new Set<string>()
  /** The parts that the page is joined from. */
  readonly parts: { landmarks(): Promise<Landmark[]> }[] = []
  /** The level of the author's last heading before the call that is being prepared. */
  sectionLevel = 1
  #awaitedLandmarks?: Promise<Landmark[]>
  #expansions = 0
  #expandedBytes = 0

  constructor(
    readonly build: Build,
    readonly page: Page,
    private readonly outlines: Pick<Outlines, 'of'>,
  ) {}

  get isModern(): boolean {
    return optionsFor(this.build, this.page).style === 'modern'
  }

  /** Notes a heading that the author typed, as the calls are prepared in reading order. */
  passHeading({ text, level }: Heading): void {
    this.anchors.nextHeading(text)
    this.sectionLevel = level
  }

  async landmarks(): Promise<Landmark[]> {
    return (await Promise.all(this.parts.map((part) => part.landmarks()))).flat()
  }

  /** The page's landmarks, computed once for the calls that wait on them, such as `%TOC%`. Theirs are not included. */
  awaitedLandmarks(): Promise<Landmark[]> {
    this.#awaitedLandmarks ??= this.landmarks()
    return this.#awaitedLandmarks
  }

  /** The markers that a text may use. The user's components come first, and load only if there is a tag. */
  async markersFor(text: string): Promise<readonly Registration[]> {
    return /<[a-z]/i.test(text) ? afterOwn(await componentMarkers(this.page.job)) : MARKERS
  }

  /** Parses a text, or finds its outline in the cache. */
  async open(source: Text, markers: readonly Registration[]): Promise<Cursor> {
    const outline = await this.outlineOf(asProse(source.text, markers), source.locate(0))
    for (const label of outline.definitions) this.definitions.add(label)
    return new Cursor(source.text, outline, (severity, offset, message, hint) =>
      this.page.job[severity](message, source.locate(offset), hint),
    )
  }

  async outlineOf(markdown: string, at: Location): Promise<Outline> {
    try {
      return await this.outlines.of(markdown, dialectOf(this.page.path))
    } catch (error) {
      if (error instanceof RangeError) throw new InputError('The Markdown nests too deeply to be read.', at)
      throw error instanceof InputError ? new InputError(error.message, at) : error
    }
  }

  /** Counts what a macro or component made against the page's limits. */
  spend(size: number, depth: number): void {
    this.#expansions++
    this.#expandedBytes += size
    const hint = 'Does a macro or component use itself?'
    const refuse = (limit: string): never => {
      throw new InputError(`Macros and components go past the limit of ${limit}.`, undefined, hint)
    }
    if (this.#expansions > LIMITS.expansions) refuse(`${LIMITS.expansions} uses on a page`)
    if (this.#expandedBytes > LIMITS.expandedBytes) refuse(`${LIMITS.expandedBytes / 2 ** 20} MiB on a page`)
    if (depth <= LIMITS.nesting) return
    // A macro that recurses would reach this depth on every branch, so all further expansions are refused too.
    this.#expansions = LIMITS.expansions
    refuse(`${LIMITS.nesting} levels of nesting`)
  }
}

/**
 * Disguises markers' tags as prose for remark. A tag at the start of a line opens an HTML block, which would hide the
 * headings and fences below it, although the finished page will not have the tag.
 */
function asProse(text: string, markers: readonly Registration[]): string {
  const tags = markersByTag(markers).exact
  return text.replace(/^([ \t>]*)<(\/?([\w-]+))/gm, (all, lead: string, rest: string, name: string) =>
    tags.has(name) ? `${lead}x${rest}` : all,
  )
}
