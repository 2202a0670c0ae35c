import { formatLocation } from '../../../diagnostics/diagnostic.js'
import type { TypeDefinition } from '../../../model/types.js'
import type { Declaration, Reference } from './shape.js'

const placeOf = ({ location }: TypeDefinition): string => formatLocation(location)

/** Whether two declarations are one, though a module may export it under several names. */
export function areOneDeclaration(first: Declaration, second: Declaration): boolean {
  if (first.index !== second.index || first.isValue !== second.isValue) return false
  return (
    first === second || (first.isClass && second.isClass && placeOf(first.definition) === placeOf(second.definition))
  )
}

/** Whether two classes of one release fail `instanceof` for each other, however alike their members are. */
export function areUnrelatedClasses({ declaration: first }: Reference, { declaration: second }: Reference): boolean {
  if (first.index !== second.index || !first.isClass || !second.isClass) return false
  return !descends(first, second) && !descends(second, first)
}

function descends({ index, definition }: Declaration, ancestor: Declaration): boolean {
  const lineage = new Set([definition])
  for (const each of lineage)
    for (const base of index.basesOf(each)) lineage.add(index.definitionOf(base, each) ?? each)
  return [...lineage].some((each) => placeOf(each) === placeOf(ancestor.definition))
}
