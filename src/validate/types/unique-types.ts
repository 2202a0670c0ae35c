import { formatLocation } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { printType } from '../../model/type-expression/print.js'
import { isDefinition, type TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypeImport, TypesSchema } from '../../model/types.js'

/** A name stands for one type or import. Methods with different signatures are overloads. */
export function uniqueTypes(job: Job, schema: TypesSchema, index: TypeIndex): void {
  const firsts = new Map<string, TypeDefinition | TypeImport>()
  for (const item of [...schema.imports, ...schema.types]) {
    const signature = 'kind' in item && item.kind === 'method' && item.type ? printType(item.type.tree) : ''
    const key = item.fullName + signature
    const first = firsts.get(key) ?? ('kind' in item ? rivalOf(item, index) : undefined)
    if (first) {
      const hint = `The other is at ${formatLocation(first.location)}.`
      job.warn(`The name "${item.fullName}" is defined twice.`, item.location, hint)
    } else firsts.set(key, item)
  }
}

/** Another definition with the same name, which would hide this one in an output that has both. */
function rivalOf(definition: TypeDefinition, index: TypeIndex): TypeDefinition | undefined {
  const found = index.resolve(definition.fullName)
  if (!isDefinition(found) || found === definition || !index.has(definition)) return undefined
  return found.kind === 'method' && definition.kind === 'method' ? undefined : found
}
