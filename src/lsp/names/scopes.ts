// What a name means where it is written.
import { groupBy } from '../../js-utils/group-by.js'
import { memoize } from '../../js-utils/memoize.js'
import { isDefinition, type Referent, TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import type { Snapshot } from '../view/snapshot.js'

/** What a name means. There are several answers only if several schemas have an equal claim to it. */
export type Scope = (name: string) => readonly Referent[]

export const projectIndex = memoize((snapshot: Snapshot) => new TypeIndex(snapshot.schemas()))

const definitionsByName = memoize((snapshot: Snapshot) => groupBy(projectIndex(snapshot).types, ({ name }) => name))

/** The names of some schemas and of those that they embed. */
export function scopeOfIndex(index: TypeIndex, owner?: TypeDefinition): Scope {
  return (name) => {
    const isNamespace = (type: TypeDefinition): boolean =>
      type.kind === 'namespace' && (type.name === name || type.fullName === name)
    const found = index.resolve(name, owner) ?? index.types.find(isNamespace)
    return found ? [found] : []
  }
}

/** The names that a marker may ask a schema for. Unlike in a type, `Error` is then the schema's own. */
export function scopeOfSchema({ imports }: TypesSchema, index: TypeIndex): Scope {
  return (name) => {
    const own = index.types.find((type) => type.name === name || type.fullName === name)
    const imported = imports.find((item) => item.name === name)
    return own ? [own] : imported ? [{ kind: 'import', ...imported }] : []
  }
}

/** The names of all the project's schemas. Of several that define one, that which is nearest to `file` counts. */
export function scopeOfProject(snapshot: Snapshot, file: string, owner?: TypeDefinition): Scope {
  return (name) => {
    const [found] = scopeOfIndex(projectIndex(snapshot), owner)(name)
    if (!isDefinition(found)) return found ? [found] : []
    const isExact = found.fullName === name || (!!owner && found.namespace === owner.namespace)
    const namesakes = (definitionsByName(snapshot).get(found.name) ?? []).filter(
      ({ fullName }) => !isExact || fullName === found.fullName,
    )
    const byFile = [...groupBy([found, ...namesakes], ({ location }) => location.file).values()].map(([first]) => first)
    const steps = byFile.map(({ location }) => stepsBetween(file, location.file))
    return byFile.filter((_, index) => steps[index] === Math.min(...steps))
  }
}

/** The first scope's meaning of a name, unless that is none, or is a built-in one that the second may hide. */
export function withFallback(own: Scope, fallback: Scope): Scope {
  return (name) => {
    const [found] = own(name)
    if (found && isFirm(found)) return [found]
    const others = fallback(name)
    return others.length || !found ? others : [found]
  }
}

/** Whether a name means something that a schema cannot take over, as it can a global of Node.js or the browser. */
export function isFirm(found: Referent): boolean {
  return found.kind !== 'built-in' || found.origin === 'language'
}

/** How many folders there are to leave and to enter on the way from one file to another. */
function stepsBetween(from: string, to: string): number {
  const [a, b] = [from.split('/').slice(0, -1), to.split('/').slice(0, -1)]
  const shared = a.findIndex((folder, index) => folder !== b[index])
  return a.length + b.length - 2 * (shared < 0 ? a.length : shared)
}
