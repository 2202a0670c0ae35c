import type { Location } from '../diagnostics/diagnostic.js'
import { memoize } from '../js-utils/memoize.js'
import { Call, type Host } from './call.js'
import { componentNamed } from './components/components.js'
import { scanExpansion } from './expansion.js'
import { Fragment } from './fragment.js'
import type { Expansion, Marker, Rendered } from './marker.js'
import type { Registration } from './registry.js'
import { type Found, withoutIndent } from './scan/found.js'

const loadOnce = memoize((registration: Registration) => registration.load())

/** Takes one call of a marker through its phases: declare, prepare and render. */
export class Invocation {
  readonly call: Call
  /** Whether the marker threw. */
  isLeftAsTyped = false
  readonly #depth: number
  readonly #body: Fragment | undefined
  /** What the call expanded to, for a macro or component. */
  #expanded?: { fragment: Fragment; keepsLine?: boolean }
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
    private readonly fragment: Fragment,
    readonly found: Found,
  ) {
    const { sheet, scanned, parent } = fragment
    const body = this.#withoutIndent(scanned.source.text.slice(found.body.start, found.body.end))
    const location = scanned.source.locate(found.start)
    this.call = new Call({ ...found, body }, location, sheet.page, sheet.build, this.#host())
    this.#depth = parent ? parent.#depth + 1 : 1
    const inner = { ...scanned, range: found.body, pieces: found.children, known: [] }
    this.#body = found.registration.nested ? new Fragment(sheet, inner, this) : undefined
  }

  get failed(): boolean {
    return this.isLeftAsTyped || !!this.#body?.failed || !!this.#expanded?.fragment.failed
  }

  /** Whether there are markers in what the call expanded to. */
  get madeMarkers(): boolean {
    return !!this.#expanded?.fragment.invocations.length
  }

  get keepsLine(): boolean {
    return !!this.#expanded?.keepsLine
  }

  async declare(): Promise<void> {
    this.#marker = (await loadOnce(this.found.registration)).default
    await this.#attempt(() => this.#marker?.declare?.(this.call))
    await this.#body?.declare()
  }

  /** A call that needs no other's result expands at once, so that the markers that it makes are prepared in order. */
  startExpanding(): void {
    const marker = this.#marker
    if (!marker || !('expand' in marker) || this.#body?.invocations.length) return
    this.#earlyExpansion = this.#attempt(() => marker.expand(this.call))
    // `prepare` awaits it, and meets any failure then.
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
    // It starts a moment later, as a marker may ask for the results of the page, its own among them.
    this.#rendered ??= Promise.resolve().then(async () => (await this.#attempt(() => this.#render())) ?? { text: '' })
    return this.#rendered
  }

  /** The result, or as much of it as is known while a marker in it waits for the landmarks of the whole page. */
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
    return (await this.#expanded?.fragment.rendered()) ?? { text: '' }
  }

  async #adopt(expansion: Expansion, renderedBody?: Rendered): Promise<void> {
    this.#expanded = { fragment: await this.#fragmentOf(expansion, renderedBody), keepsLine: expansion.keepsLine }
  }

  async #fragmentOf(expansion: Expansion, renderedBody?: Rendered): Promise<Fragment> {
    const { sheet } = this.fragment
    sheet.spend(Math.max(0, expansion.text.length - (renderedBody?.text.length ?? 0)), this.#depth)
    const fragment = new Fragment(sheet, await scanExpansion(sheet, expansion, this.#origins(), renderedBody), this)
    await fragment.declare()
    await fragment.prepare()
    return fragment
  }

  /** This call, and those whose expansions it is in. */
  #origins(): [Call, ...Call[]] {
    const calls: [Call, ...Call[]] = [this.call]
    for (let { fragment } = this as Invocation; fragment.parent; fragment = fragment.parent.fragment) {
      if (fragment !== fragment.parent.#body) calls.push(fragment.parent.call)
    }
    return calls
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
    const { sheet, scanned } = this.fragment
    return {
      locate: (offset): Location => {
        const rows = this.call.body.slice(0, offset).split('\n').length - (this.found.form === 'tag' ? 1 : 0)
        return scanned.source.locate(this.found.body.start + offset + rows * this.found.line.lead.length)
      },
      children: () => this.#renderBody(),
      expand: async (text) => (await this.#fragmentOf({ text })).rendered(),
      component: (name) => componentNamed(name, this.call),
      landmarks: () => {
        for (let invocation: Invocation | undefined = this; invocation; invocation = invocation.fragment.parent)
          invocation.#markAsWaiting()
        return sheet.awaitedLandmarks()
      },
    }
  }
}
