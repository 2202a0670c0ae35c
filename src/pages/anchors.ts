import Slugger from 'github-slugger'
import type { Location } from '../diagnostics/diagnostic.js'

/**
 * Hands out the anchors of one page, so that no two places have the same. A heading's anchor is GitHub's to choose and
 * a typed one is the author's, so those are reserved first, and the anchors that markers write give way to them.
 */
export class PageAnchors {
  /** Each anchor that is in use, with the place of the author's heading that has it, if one does. */
  readonly #taken = new Map<string, (() => Location) | undefined>()
  readonly #typedHeadings = new Slugger()
  readonly #allHeadings = new Slugger()
  /** The anchors that markers have taken, less those that a later marker's heading turned out to have. */
  readonly #held = new Set<string>()
  readonly #repeats = new Map<string, number>()

  get all(): Iterable<string> {
    return this.#taken.keys()
  }

  reserveHeading(text: string, locate: () => Location): void {
    this.#taken.set(this.#typedHeadings.slug(text), locate)
  }

  reserveAnchor(anchor: string): void {
    if (!this.#taken.has(anchor)) this.#taken.set(anchor, undefined)
  }

  /** The anchor that GitHub gives the next heading. It numbers repeats, so every heading must come here in order. */
  nextHeading(text: string): string {
    const anchor = this.#allHeadings.slug(text)
    this.reserveAnchor(anchor)
    this.#held.delete(anchor)
    return anchor
  }

  /** Takes an anchor if it is free. A marker that stands `at` a heading may have the anchor of that heading. */
  take(anchor: string, at?: Location): boolean {
    const heading = this.#taken.get(anchor)?.()
    if (this.#taken.has(anchor) && !(at && at.file === heading?.file && at.line === heading.line)) return false
    this.#taken.set(anchor, undefined)
    this.#held.add(anchor)
    return true
  }

  /** Once the page is prepared: a claimed anchor, or another if a heading further down has it. */
  confirm(anchor: string): string {
    return this.#held.has(anchor) ? anchor : this.claim(anchor)
  }

  /** Takes an anchor, or else the first free one that adds a number to it. */
  claim(wanted: string, at?: Location): string {
    let anchor = wanted
    while (!this.take(anchor, at)) {
      const repeat = (this.#repeats.get(wanted) ?? 0) + 1
      this.#repeats.set(wanted, repeat)
      anchor = `${wanted}-${repeat}`
    }
    return anchor
  }
}
