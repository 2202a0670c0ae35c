import { isInstalled } from '../../disk/paths.js'
import type { Job } from '../../job/job.js'
import { TypeIndex } from '../../model/type-index.js'
import type { TypesSchema } from '../../model/types.js'
import { acyclicExtends } from './acyclic-extends.js'
import { consistentDefinitions } from './consistent-definitions.js'
import { fittingDefaults } from './fitting-defaults.js'
import { knownTypes } from './known-types.js'
import { satisfiableConstraints } from './satisfiable-constraints.js'
import { uniqueMembers } from './unique-members.js'
import { uniqueTypes } from './unique-types.js'

/** Reports what is wrong in one schema. The index holds it and the schemas that it is used with. */
type Rule = (job: Job, schema: TypesSchema, index: TypeIndex) => void

const RULES: readonly Rule[] = [
  knownTypes,
  uniqueTypes,
  uniqueMembers,
  satisfiableConstraints,
  fittingDefaults,
  consistentDefinitions,
  acyclicExtends,
]

/**
 * Checks some schemas and those that they embed, each once a run. Those of installed packages are skipped, as the user
 * cannot edit them.
 */
export function validateTypes(job: Job, schemas: readonly TypesSchema[]): void {
  let index: TypeIndex | undefined
  const reached = new Set(schemas)
  for (const schema of reached) {
    if (isInstalled(schema.file)) continue
    for (const embed of schema.embeds) reached.add(embed.schema)
    job.once(`validated ${schema.file}`, (checker) => {
      index ??= new TypeIndex(schemas)
      for (const rule of RULES) rule(checker, schema, index)
    })
  }
}
