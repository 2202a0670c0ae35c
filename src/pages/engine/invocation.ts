import type { Location } from '../../diagnostics/diagnostic.js'
import { memoize } from '../../js-utils/memoize.js'
import { Call, type Host } from '../call.js'
import { componentNamed } from '../components/components.js'
import type { Marker } from '../marker.js'
import type { Loader } from '../registry.js'
import type { Expansion, Rendered } from '../rendered.js'
import { type Found, isMarker, withoutIndent } from '../scan/found.js'
import { isInHtml, type Scanned } from '../scan/scanned.js'
import { scanExpansion } from './expansion.js'
import { Fragment, type Slot } from './fragment.js'
import type { Sheet } from './sheet.js'

const loadOnce = memoize((load: Loader) => load())

/** The text that a marker stands in, and the calls that led to that text. */
interface Surroundings {
  readonly sheet: Sheet
  readonly scanned: Scanned
  /** The invocation whose body or expansion the text is. An author's file has none. */
  readonly parent?: Invocation
  /** The calls whose expansions the text is in, innermost first. */
  readonly expandedFrom: readonly Call[]
}

/** Makes a fragment of a scanned text, with an invocation in the slot of each marker. */
export function invokeMarkers(surroundings: Surroundings): Fragment<Invocation> {
  const { sheet, scanned } = surroundings
  const invocations = scanned.pieces.filter(isMarker).map((found) => new Invocation(surroundings, found))
  return new Fragment(sheet, scanned, invocations)
}

/** Takes one call of a marker through its phases: declare, prepare and render. */
export class Invocation implements Slot {
  readonly call: Call
  isLeftAsTyped = false
  readonly #depth: number
  readonly #body: Fragment | undefined
  /** What the call expanded to, for a macro or component. */
  #expanded?: { fragment: Fragment; expansion: Expansion }
  #marker?: Marker
  #plan: unknown
  #earlyExpansion?: Promise<Expansion | undefined>
  #rendered?: Promise<Rendered>
  #renderedBody?: Promise<Rendered>
  #markAsWaiting = (): void => {}
  readonly #isWaiting = new Promise<void>((resolve) => {
    this.#markAsWaiting = resolve
  })

  constructor(
    private readonly surroundings: Surroundings,
    readonly found: Found,
  ) {
    const { sheet, scanned, parent } = surroundings
    const body = this.#withoutIndent(scanned.source.text.slice(found.body.start, found.body.end))
    const location = scanned.source.locate(found.start)
    this.call = new Call({ ...found, body }, location, sheet.page, sheet.build, this.#host())
    this.#depth = parent ? parent.#depth + 1 : 1
    const inner = { ...scanned, range: found.body, pieces: found.children, known: [] }
    this.#body = found.registration.nested
      ? invokeMarkers({ ...surroundings, scanned: inner, parent: this })
      : undefined
  }

  get failed(): boolean {
    return this.isLeftAsTyped || !!this.#body?.failed || !!this.#expanded?.fragment.failed
  }

  /** Whether there are markers in what the call expanded to. */
  get madeMarkers(): boolean {
    return !!this.#expanded?.fragment.slots.length
  }

  get keepsLine(): boolean {
    return !!this.#expanded?.expansion.keepsLine && !this.call.isModern
  }

  async declare(): Promise<void> {
    const { load, loadModern = load } = this.found.registration
    this.#marker = (await loadOnce(this.call.isModern ? loadModern : load)).default
    await this.#attempt(() => this.#marker?.declare?.(this.call))
    await this.#body?.declare()
  }

  /**
   * Starts a macro or component whose body has no markers to wait for, so that those it makes are prepared in order.
   */
  startExpanding(): void {
    const marker = this.#marker
    if (!marker || !('expand' in marker) || this.#body?.slots.length) return
    this.#earlyExpansion = this.#attempt(() => marker.expand(this.call))
    // `prepare` awaits this promise and gets any failure then. Until then, it must not count as unhandled.
    this.#earlyExpansion.catch(() => {})
  }

  async prepare(): Promise<void> {
    const marker = this.#marker
    if (marker && 'render' in marker) this.#plan = await this.#attempt(() => marker.prepare?.(this.call))
    await this.#body?.prepare()
    const expansion = await this.#earlyExpansion
    if (expansion) await this.#attempt(() => this.#adopt(expansion))
  }

  render(): Promise<Rendered> {
    // Rendering is deferred until the promise is stored, as a marker may ask for the page's results, its own included.
    this.#rendered ??= Promise.resolve().then(async () => (await this.#attempt(() => this.#render())) ?? { text: '' })
    return this.#rendered
  }

  settled(): Promise<Rendered> {
    const partial = this.#isWaiting.then(async () => ({
      text: '',
      landmarks: await (this.#expanded?.fragment ?? this.#body)?.landmarks(),
    }))
    return Promise.race([this.render(), partial])
  }

  async #render(): Promise<Rendered> {
    const marker = this.#marker
    if (marker && 'render' in marker) {
      const result = await marker.render(this.call, this.#plan)
      return typeof result === 'string' ? { text: result, landmarks: await this.#body?.landmarks() } : result
    }
    if (marker && !this.#expanded) await this.#adopt(await marker.expand(this.call), await this.#renderBody())
    return this.#expanded ? finished(this.#expanded.expansion, this.#expanded.fragment) : { text: '' }
  }

  async #adopt(expansion: Expansion, renderedBody?: Rendered): Promise<void> {
    this.#expanded = { fragment: await this.#fragmentOf(expansion, renderedBody), expansion }
  }

  async #fragmentOf(expansion: Expansion, renderedBody?: Rendered): Promise<Fragment> {
    const { sheet, expandedFrom } = this.surroundings
    sheet.spend(Math.max(0, expansion.text.length - (renderedBody?.text.length ?? 0)), this.#depth)
    const calls = [this.call, ...expandedFrom] as const
    const scanned = await scanExpansion(sheet, expansion, calls, renderedBody)
    const fragment = invokeMarkers({ sheet, scanned, parent: this, expandedFrom: calls })
    await fragment.declare()
    await fragment.prepare()
    return fragment
  }

  #renderBody(): Promise<Rendered> {
    const render = async (body: Fragment): Promise<Rendered> => ({
      text: this.#withoutIndent(await body.render()),
      landmarks: await body.landmarks(),
    })
    this.#renderedBody ??= this.#body ? render(this.#body) : Promise.resolve({ text: this.call.body })
    return this.#renderedBody
  }

  async #attempt<T>(work: () => Promise<T> | T): Promise<T | undefined> {
    if (this.isLeftAsTyped) return undefined
    const done = await this.call.job.attemptAsync(async () => ({ value: await work() }), this.call.location)
    this.isLeftAsTyped = !done
    return done?.value
  }

  #withoutIndent(body: string): string {
    return withoutIndent(body, this.found.line, this.found.form !== 'tag')
  }

  #host(): Host {
    const { sheet, scanned } = this.surroundings
    return {
      anchors: sheet.anchors,
      sectionLevel: () => sheet.sectionLevel,
      isInHtml: isInHtml(scanned, this.found.start),
      locate: (offset): Location => {
        const rows = this.call.body.slice(0, offset).split('\n').length - (this.found.form === 'tag' ? 1 : 0)
        return scanned.source.locate(this.found.body.start + offset + rows * this.found.line.lead.length)
      },
      children: () => this.#renderBody(),
      expand: async (markdown) => {
        const expansion = typeof markdown === 'string' ? { text: markdown } : markdown
        return finished(expansion, await this.#fragmentOf(expansion))
      },
      component: (name) => componentNamed(name, this.call),
      landmarks: () => {
        for (let invocation: Invocation | undefined = this; invocation; invocation = invocation.surroundings.parent)
          invocation.#markAsWaiting()
        return sheet.awaitedLandmarks()
      },
    }
  }
}

async function finished({ finish }: Expansion, fragment: Fragment): Promise<Rendered> {
  const result = await fragment.rendered()
  return finish?.(result) ?? result
}
