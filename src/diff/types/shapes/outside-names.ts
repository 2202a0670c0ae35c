// What is known of the types that a package does not define.
import { BOTH, GET, GIVE, type Role } from '../role.js'
import { outside } from './make.js'
import { resolve } from './resolve.js'
import type { Outside, Shape } from './shape.js'

/** The exports of Node.js's modules that are also globals. */
const GLOBALS = new Set([
  'buffer.Buffer',
  'buffer.Blob',
  'url.URL',
  'url.URLSearchParams',
  'util.TextDecoder',
  'util.TextEncoder',
])

const COVARIANT =
  /^(?:Promise(?:Like)?|Awaited|ArrayLike|(?:Readonly)?(?:Set|Map)|(?:Async)?(?:Iterable|Iterator|IterableIterator|Generator)|IteratorResult|ReadableStream|Uint8Array|Buffer)$/

const PARENTS = new Map(
  Object.entries({
    AsyncGenerator: 'AsyncIterableIterator',
    AsyncIterableIterator: 'AsyncIterable',
    Buffer: 'Uint8Array',
    Generator: 'IterableIterator',
    IterableIterator: 'Iterable',
    Map: 'ReadonlyMap',
    Promise: 'PromiseLike',
    ReadonlySet: 'Iterable',
    Set: 'ReadonlySet',
    'stream.Duplex': 'stream.Readable stream.Writable',
    'stream.Readable': 'NodeJS.ReadableStream',
    'stream.Transform': 'stream.Duplex',
    'stream.Writable': 'NodeJS.WritableStream',
  }),
)

/** One name for an export of another package, however it is imported. */
export function importedName(module: string, name: string): string {
  const whole = `${module.replace(/^node:/, '')}.${name}`
  return GLOBALS.has(whole) ? name : whole
}

export function areSameOutside(first: Outside, second: Outside): boolean {
  return first.name === second.name || first.likelyName === second.name || first.name === second.likelyName
}

export function varianceOfOutside({ name, likelyName = name, args: [events] }: Outside, index: number): Role {
  if (events && !index && /Emitter$/.test(likelyName)) return varianceOfEvents(resolve(events))
  if (!COVARIANT.test(name)) return BOTH
  // The third argument of a generator is what its `next` takes.
  return index === 2 ? GIVE : GET
}

/** Users give an emitter the names of its events, and get what a table says that each comes with. */
function varianceOfEvents(events: Shape): Role {
  if (events.kind !== 'structure') return events.kind === 'union' || events.kind === 'literal' ? GIVE : BOTH
  return [...events.fields.values()].every(({ type }) => resolve(type).kind === 'list') ? GET : BOTH
}

/** The types that an outside type is known to extend. */
export function parentsOf({ name, args }: Outside): Outside[] {
  const parents = /^(?:Aggregate|Range|Reference|Syntax|Type)Error$/.test(name) ? 'Error' : PARENTS.get(name)
  return (
    parents?.split(' ').map((parent) => outside(parent, parent.includes('Iterable') ? args.slice(0, 1) : args)) ?? []
  )
}
