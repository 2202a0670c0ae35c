import { allReexports, definesType, lastName } from '../../model/schema-queries.js'
import { TypeIndex } from '../../model/type-index.js'
import type { Reexport, TypeDefinition, TypesSchema } from '../../model/types.js'
import { Declarations } from './shapes/declarations.js'
import type { Reference } from './shapes/shape.js'

/** What users get when they import one name. */
export interface ModuleExport {
  readonly type?: Reference
  readonly value?: Reference
  readonly reexport?: Reexport
}

const MODULE_EXPORTS = 'module.exports'

/**
 * What some schemas export, by name. A name in `ambiguous` keeps the namespace of its schema, and the others lose it, as
 * they do in declarations.
 */
export function exportsOf(
  schemas: readonly TypesSchema[],
  ambiguous: ReadonlySet<string>,
  version?: string,
): Map<string, ModuleExport> {
  const declarations = new Declarations(new TypeIndex(schemas), version)
  const found = new Map<string, ModuleExport>()
  const add = (definition: TypeDefinition, name: string): void => {
    // The values in a namespace are the members of its own value.
    const value = definition.parent ? undefined : declarations.valueNamed(definition)
    const type = definesType(definition) ? declarations.typeNamed(definition) : undefined
    const known = found.get(name)
    const isOnlyType = /^(?:type|record)$/.test(definition.kind) && value?.declaration.definition !== definition
    const both = { type: known?.type ?? type, value: known?.value ?? (isOnlyType ? undefined : value) }
    if (both.type || both.value) found.set(name, both)
    if (definition.kind !== 'namespace') return
    for (const child of declarations.childrenOf(definition))
      add(child, `${name === MODULE_EXPORTS ? '' : `${name}.`}${lastName(child)}`)
  }
  for (const definition of declarations.childrenOf()) {
    const own = ambiguous.has(definition.name) ? definition.fullName : definition.name
    const names = { default: ['default'], both: [own, 'default'], module: [MODULE_EXPORTS], none: [] }
    for (const name of definition.export ? names[definition.export] : [own]) add(definition, name)
  }
  for (const reexport of allReexports(schemas)) found.set(reexport.name ?? `* from '${reexport.from}'`, { reexport })
  return found
}

/** The names that some schemas define in more than one namespace. */
export function ambiguousNames(schemas: readonly TypesSchema[]): string[] {
  const { types } = new TypeIndex(schemas)
  const last = new Map(types.map(({ name, fullName }) => [name, fullName]))
  return types.flatMap(({ name, fullName }) => (last.get(name) === fullName ? [] : name))
}
