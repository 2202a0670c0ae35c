import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { memoize } from '../../js-utils/memoize.js'
import { definesType } from '../../model/schema-queries.js'
import { printType } from '../../model/type-expression/print.js'
import { isDefinition, type TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypeImport, TypesSchema } from '../../model/types.js'

/**
 * A name stands for one type or import, and for one value. Methods with different signatures are overloads, and a
 * namespace adds to whatever has its name.
 */
export function uniqueTypes(job: Job, schema: TypesSchema, index: TypeIndex): void {
  const namesakes = new Map<string, Named[]>()
  for (const item of [...schema.imports, ...schema.types]) {
    const earlier = namesakes.get(item.fullName) ?? []
    const first = earlier.find((other) => clash(item, other)) ?? ('kind' in item ? rivalOf(item, index) : undefined)
    if (first) {
      const hint = `The other is at ${formatLocation(first.location)}.`
      job.warn(`The name "${item.fullName}" is defined twice.`, item.location, hint)
    } else namesakes.set(item.fullName, [...earlier, item])
  }
}

type Named = TypeDefinition | TypeImport

function clash(a: Named, b: Named): boolean {
  if (!('kind' in a) || !('kind' in b)) return [a, b].every((each) => !('kind' in each) || definesType(each))
  if (a.kind === 'namespace' || b.kind === 'namespace') return false
  if (a.kind === 'method' && b.kind === 'method') return spelled(a) === spelled(b)
  return (definesType(a) && definesType(b)) || (definesValue(a) && definesValue(b))
}

function definesValue(definition: TypeDefinition): boolean {
  return !definesType(definition) || definition.kind === 'constructor' || definition.kind === 'enum'
}

const spelled = memoize(({ type }: TypeDefinition): string => (type ? printType(type.tree) : ''))

/** A definition in another schema with the same name, which would hide this one in an output that has both. */
function rivalOf(definition: TypeDefinition, index: TypeIndex): TypeDefinition | undefined {
  const found = index.resolve(definition.fullName)
  if (!isDefinition(found) || found === definition || !index.has(definition)) return undefined
  const isOverload = found.kind === 'method' && definition.kind === 'method'
  return !isOverload && clash(found, definition) ? found : undefined
}
