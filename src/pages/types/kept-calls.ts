// Keeps what the markers of types make, so that a rebuild reads and prints only the schemas that have changed.
// Those markers `require` the code that reads and prints, so that a rebuild with nothing to make does not load it.
import { kept, keptAsync, type ResultKey } from '../../cache/kept.js'
import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { Slots } from '../../js-utils/slots.js'
import type { Call } from '../call.js'
import type { Rendered } from '../rendered.js'
import { type AskedLink, typeDirectoryOf } from './type-directory.js'

/** Texts are made one at a time. Side by side they end no sooner, and the scraps of all would stay in memory till then. */
const createQueue = (): Slots => new Slots(1)

/** What a call reads while it is prepared, as plain data. `read` must claim no anchor and place no type. */
export function keptReading<T>(call: Call, basis: unknown, read: (call: Call) => T): T {
  const directory = typeDirectoryOf(call.build)
  const make = (job: Job) => {
    const own = call.through(job)
    const imports = directory.importsFoundBy(own)
    return { value: read(own), imports, warnedAt: placeIfWarned(call, job) }
  }
  const holds = ({ warnedAt }: { warnedAt?: string }): boolean => isStillAt(call, warnedAt)
  const { value, imports } = kept(call.job, keyOf(call, 'reading', basis), make, holds)
  for (const found of imports) directory.addImports(found)
  return value
}

/**
 * The text of a call. It stands while the files that `render` read, the `basis`, and the target of every link that it
 * asked the type directory for are the same. `render` must not wait for another call.
 */
export async function keptRendering(
  call: Call,
  basis: unknown,
  render: (call: Call) => Promise<Rendered>,
): Promise<Rendered> {
  const directory = typeDirectoryOf(call.build)
  const make = async (job: Job) => {
    const own = call.through(job)
    const links = directory.linksAskedBy(own)
    const rendered = await call.build.shared(createQueue).use(() => render(own))
    return { ...rendered, links: [...links.values()], warnedAt: placeIfWarned(call, job) }
  }
  const holds = ({ links, warnedAt }: { links: readonly AskedLink[]; warnedAt?: string }): boolean =>
    isStillAt(call, warnedAt) && links.every((link) => directory.stillLeadsTo(call, link))
  const { text, landmarks } = await keptAsync(call.job, keyOf(call, 'rendering', basis), make, holds)
  return { text, landmarks }
}

/** The line of a call is no part of its key, so that an edit above it does not make it run again. */
function keyOf(
  { form, name, argument, body, attributes, location, page, options }: Call,
  phase: string,
  basis: unknown,
): ResultKey {
  return [
    JSON.stringify([phase, page.path, location.file, form, name, argument, body, [...attributes]]),
    options,
    basis,
  ]
}

/** A warning may name the line of its call, and is then wrong once the call has moved. */
function placeIfWarned(call: Call, job: Job): string | undefined {
  return job.record().diagnostics.length ? formatLocation(call.location) : undefined
}

function isStillAt(call: Call, place: string | undefined): boolean {
  return !place || place === formatLocation(call.location)
}
