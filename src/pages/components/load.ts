import { SourceMap } from 'node:module'
import { keptAsync } from '../../cache/kept.js'
import { formatLocation, InputError, type Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { importModule } from '../../runtime/import-module.js'
import { ownFile } from '../../runtime/own-package.js'

export interface UserComponent {
  readonly name: string
  /** A function of props, or a Preact class. */
  readonly exported: (props: Readonly<Record<string, unknown>>) => unknown
  /** Describes an error that the component threw, with its place in the user's code. */
  describe(error: unknown): string
}

/** What the bundle is called in stack traces. */
const BUNDLE_NAME = 'documentary-components'

let loads = 0

/** The functions that a file exports, by name or in an object as its default export. */
export async function loadComponents(job: Job, entry: string): Promise<UserComponent[]> {
  const { code, map } = await keptAsync(
    job,
    [`components ${entry}`, ownFile('.')],
    async (maker) => (await import('./bundle.js')).bundle(maker, entry),
    ({ canBeKept }) => canBeKept,
  )
  const placeOf = (error: unknown): Location | undefined => {
    const frame = error instanceof Error && error.stack?.match(`${BUNDLE_NAME}:(\\d+):(\\d+)`)
    const found = frame && new SourceMap(JSON.parse(map)).findEntry(Number(frame[1]) - 1, Number(frame[2]) - 1)
    if (!found || !('originalSource' in found)) return undefined
    return {
      file: job.workspace.relative(found.originalSource),
      line: found.originalLine + 1,
      column: found.originalColumn + 1,
    }
  }
  const describe = (error: unknown): string => {
    const place = placeOf(error)
    return place ? `${messageOf(error)} (${formatLocation(place)})` : messageOf(error)
  }
  let exported: Record<string, unknown>
  try {
    // Node.js caches modules by URL.
    // The counter makes each build run this one afresh, as files that it reads may change.
    const source = `${code}\n// ${loads++}\n//# sourceURL=${BUNDLE_NAME}`
    exported = await importModule(`data:text/javascript,${encodeURIComponent(source)}`)
  } catch (error) {
    const place = placeOf(error) ?? { file: job.workspace.relative(entry), line: 1, column: 1 }
    throw new InputError(`Cannot load the components: ${messageOf(error)}`, place)
  }
  const { default: grouped, ...named } = exported
  return Object.entries({ ...(grouped as object), ...named }).flatMap(([name, value]) =>
    typeof value === 'function' ? { name, exported: value as UserComponent['exported'], describe } : [],
  )
}

function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(
    /data:text\/javascript,\S*/g,
    'the components',
  )
}
