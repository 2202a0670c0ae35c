import type { Job } from '../../job/job.js'
import { memoize } from '../../js-utils/memoize.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'

/** How many types of a cycle a message names. */
const SHOWN = 8

const cyclesOf = memoize(cyclesIn)

/** No type may extend itself, directly or through other types. */
export function acyclicExtends(job: Job, schema: TypesSchema, index: TypeIndex): void {
  for (const definition of schema.types) {
    const [base] = definition.extends
    if (!base) continue
    const cycle = cyclesOf(index).get(definition)
    if (cycle) job.error(`Types extend each other in a cycle: ${cycle}.`, base.location)
  }
}

/** Each cycle, by the type that closes it. The search keeps its own stack, since a chain may be any length. */
function cyclesIn(index: TypeIndex): Map<TypeDefinition, string> {
  const found = new Map<TypeDefinition, string>()
  /** Each visited type's index on the search's current path, or `undefined` once the search has left it. */
  const depths = new Map<TypeDefinition, number | undefined>()
  const path: { type: TypeDefinition; bases: TypeDefinition[] }[] = []
  const enter = (type: TypeDefinition): void => {
    depths.set(type, path.length)
    path.push({ type, bases: index.basesOf(type).flatMap((base) => index.definitionOf(base, type) ?? []) })
  }
  for (const start of index.types) {
    if (start.extends.length && !depths.has(start)) enter(start)
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const base = top.bases.pop()
      const depth = base && depths.get(base)
      if (!base) {
        depths.set(top.type, undefined)
        path.pop()
      } else if (depth !== undefined) {
        const names = path.slice(depth, depth + SHOWN).map(({ type }) => type.name)
        const rest = path.length > depth + SHOWN ? ['…', top.type.name] : []
        found.set(top.type, [top.type.name, ...names, ...rest].join(' → '))
      } else if (!depths.has(base)) enter(base)
    }
  }
  return found
}
