import type { Job } from '../../job/job.js'
import { groupBy } from '../../js-utils/group-by.js'
import { TypeIndex } from '../../model/type-index.js'
import type { TypesSchema } from '../../model/types.js'
import { declareFunction } from './functions.js'
import { ModuleScope } from './module-scope.js'
import { declarationKey } from './names.js'
import { declareType } from './types.js'

/** The text of a `.d.ts` module that exports the schemas' types and methods, without their namespaces. */
export function emitDeclarations(job: Job, schemas: readonly TypesSchema[]): string {
  const index = new TypeIndex(schemas)
  const scope = new ModuleScope(job, index)
  // A group is a method with its overloads, or a type with any that repeat it.
  const declarations = [...groupBy(index.types, declarationKey).values()].map((group) =>
    group[0].kind === 'method'
      ? group.map((overload) => declareFunction(scope, overload)).join('\n')
      : declareType(scope, group[0]),
  )
  return `${[...scope.header(), ...declarations, ...scope.footer()].join('\n\n')}\n`
}
