import path from 'node:path'
import type { Job } from '../../job/job.js'
import { homeFolder } from '../../runtime/on-demand.js'
import type { Call, Component } from '../call.js'
import type { Registration } from '../registry.js'
import type { UserComponent } from './load.js'

const EXTENSIONS = ['js', 'jsx', 'ts', 'tsx']
/** The files that may hold a folder's components. The first that exists counts, and a file beats a folder, as in Node.js. */
const ENTRIES = ['.documentary', '.documentary/index'].flatMap((name) => EXTENSIONS.map((end) => `${name}.${end}`))
/** A component named `method` restyles the headings of methods. The `<method>` tag stays the built-in marker. */
export const METHOD = 'method'

interface Components {
  readonly byName: ReadonlyMap<string, UserComponent>
  readonly markers: readonly Registration[]
}

/** A marker for each component of the home folder and the project. */
export async function componentMarkers(job: Job): Promise<readonly Registration[]> {
  return (await componentsOf(job)).markers
}

export async function componentNamed(name: string, call: Call): Promise<Component | undefined> {
  const component = (await componentsOf(call.job)).byName.get(name)
  if (!component) return undefined
  const { renderComponent } = await import('./render.js')
  return (props) => renderComponent(component, props, call)
}

async function componentsOf(job: Job): Promise<Components> {
  await job.once('components', findComponents)
  // `once` passes on only the errors reported so far, so it is called again now that the loading has finished.
  return job.once('components', findComponents)
}

/** The files that export components: that of the home folder, and then the project's. */
export function componentFiles(job: Job): string[] {
  const project = job.workspace.resolve(process.env.DOCUMENTARY_CWD || '.')
  return [...new Set([homeFolder(), project])].flatMap(
    (folder) => ENTRIES.map((name) => path.join(folder, name)).find((file) => job.kind(file)) ?? [],
  )
}

/** How the tag of a component is written. */
export function componentSyntax(name: string): Omit<Registration, 'load'> {
  return { tag: name, nested: true, mayBeHtml: /^[a-z\d]+$/.test(name) }
}

async function findComponents(job: Job): Promise<Components> {
  const byName = new Map<string, UserComponent>()
  for (const entry of job.workspace.isInert ? [] : componentFiles(job)) {
    const { loadComponents } = await import('./load.js')
    for (const component of (await job.attemptAsync(() => loadComponents(job, entry))) ?? []) {
      byName.set(component.name, component)
    }
  }
  return { byName, markers: [...byName.values()].filter(({ name }) => name !== METHOD).map(register) }
}

function register(component: UserComponent): Registration {
  return {
    ...componentSyntax(component.name),
    load: async () => ({ default: (await import('./marker.js')).componentMarker(component) }),
  }
}
