import { emitSchemaXml } from '../emit/schema-xml/index.js'
import type { Job } from '../job/job.js'
import { filesAt, SCRIPT_NAMES } from '../job/walk.js'
import { readCode } from '../read/code/read-code.js'

/** The text of a schema with what some modules export, and with the JSDoc typedefs of other scripts. */
export function migrate(job: Job, paths: readonly string[]): string {
  const files = [...new Set(paths.flatMap((start) => job.attempt(() => filesAt(job, start, SCRIPT_NAMES)) ?? []))]
  const model = readCode(job, files)
  const isEmpty = !model.types.length && !model.imports.length && !model.reexports
  if (isEmpty && !job.failed) job.warn(`Found no types in ${paths.join(', ')}.`)
  return emitSchemaXml(model)
}
