import { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import type { Job } from '../../source/job.js'
import { declareFunction } from './functions.js'
import { ModuleScope } from './module-scope.js'
import { declarationKey } from './names.js'
import { declareType } from './types.js'

/** The text of a `.d.ts` module that exports the schemas' types and methods, without their namespaces. */
export function emitDeclarations(job: Job, schemas: readonly TypesSchema[]): string {
  const index = new TypeIndex(schemas)
  const scope = new ModuleScope(job, index)
  const declarations = groupsOf(index).map((group) =>
    group[0].kind === 'method'
      ? group.map((overload) => declareFunction(scope, overload)).join('\n')
      : declareType(scope, group[0]),
  )
  return `${[...scope.header(), ...declarations, ...scope.footer()].join('\n\n')}\n`
}

/** The definitions by name: a method with its overloads, or a type with any that repeat it. */
function groupsOf({ types }: TypeIndex): [TypeDefinition, ...TypeDefinition[]][] {
  const groups = new Map<string, [TypeDefinition, ...TypeDefinition[]]>()
  for (const definition of types) {
    const key = declarationKey(definition)
    const group = groups.get(key)
    if (group) group.push(definition)
    else groups.set(key, [definition])
  }
  return [...groups.values()]
}
