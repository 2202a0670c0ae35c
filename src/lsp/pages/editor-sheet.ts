import { memoize } from '../../js-utils/memoize.js'
import type { Build, Page } from '../../pages/build.js'
import { componentSyntax, METHOD } from '../../pages/components/components.js'
import { Sheet } from '../../pages/engine/sheet.js'
import type { Marker } from '../../pages/marker.js'
import type { Dialect, Outline } from '../../pages/outline/outline.js'
import { parseOutline } from '../../pages/outline/parse.js'
import { type Loader, MARKERS, type Registration } from '../../pages/registry.js'
import type { ProjectMemory } from '../view/project.js'
import type { Snapshot } from '../view/snapshot.js'
import { componentNames, UNKNOWN } from './component-names.js'

/**
 * Wraps a marker so that it is prepared and not rendered. Preparing finds the author's mistakes, and only rendering
 * runs a program or fills a template.
 */
const unrendered = memoize(
  (load: Loader): Loader =>
    async () => {
      const { default: marker } = await load()
      return { default: 'render' in marker && marker.prepare ? { ...marker, render: () => '' } : marker }
    },
)

const BUILT_IN = MARKERS.map((marker): Registration => {
  const { load, loadModern = load } = marker
  return { ...marker, load: unrendered(load), loadModern: unrendered(loadModern) }
})

/** The outlines that each page used when it was last read, which are all that the next is likely to need. */
const outlinesOf = memoize((_: ProjectMemory) => new Map<string, Map<string, Outline>>())

/** A sheet on which none of the project's code runs, and whose outlines are kept in memory. */
export class EditorSheet extends Sheet {
  /** Whether the page uses a component, which may make any heading or anchor. */
  hasUnknownParts: boolean
  readonly #markers: Registration[]

  constructor(snapshot: Snapshot, build: Build, page: Page, purpose: 'checking' | 'browsing') {
    const pages = outlinesOf(snapshot.project)
    const [earlier, used] = [pages.get(`${purpose} ${page.path}`), new Map<string, Outline>()]
    pages.set(`${purpose} ${page.path}`, used)
    super(build, page, {
      async of(markdown: string, dialect: Dialect = 'markdown') {
        const outline = used.get(markdown) ?? earlier?.get(markdown) ?? parseOutline(markdown, dialect)
        used.set(markdown, outline)
        return outline
      },
    })
    const names = componentNames(snapshot)
    this.hasUnknownParts = names.includes(UNKNOWN) || names.includes(METHOD)
    const standIn: Marker = {
      render: async ({ host }) => {
        this.hasUnknownParts = true
        await host.children()
        return ''
      },
    }
    const load: Loader = async () => ({ default: standIn })
    const components = names.filter((name) => name !== UNKNOWN && name !== METHOD)
    this.#markers = [...components.map((name) => ({ ...componentSyntax(name), load })), ...BUILT_IN]
  }

  override async markersFor(): Promise<Registration[]> {
    return this.#markers
  }
}
