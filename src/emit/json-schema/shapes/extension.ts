import { SCHEMA_LIMITS } from './limits.js'
import { onlyOption } from './options.js'
import { allKnown, intersection, type ObjectShape, objectShape, type Shape, takesAll } from './shape.js'

/** The shape of a type with bases and members of its own. A property replaces any of its name in an earlier base. */
export function extended(bases: readonly Shape[], own: ObjectShape): Shape {
  const all = own.properties.size || !bases.length ? [...bases, own] : bases
  if (all.length === 1) return intersection(all)
  const parts = all.filter((part) => !takesAll(part))
  const objects = allKnown(parts.map(onlyOption).map((option) => (option?.kind === 'object' ? option : undefined)))
  const properties = objects?.flatMap((object) => [...object.properties])
  // Each type in a chain of `extends` repeats its bases' properties, so a long chain refers to them instead.
  if (!objects || !properties || properties.length > SCHEMA_LIMITS.mergedProperties)
    return { kind: 'intersection', parts, isExtension: true }
  const indexes = new Map(objects.flatMap((object) => object.indexes).map((index) => [index.key, index]))
  return { ...objectShape(properties, [...indexes.values()]), overrides: true }
}
