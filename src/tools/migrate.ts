import { SCRIPT_NAMES, TYPESCRIPT } from '../disk/file-kinds.js'
import { emitSchemaXml } from '../emit/schema-xml/index.js'
import type { Job } from '../job/job.js'
import { filesAt } from '../job/walk.js'
import { readCode } from '../read/code/read-code.js'

/** The text of a schema with what some modules export, and with the JSDoc typedefs of other scripts. */
export function migrate(job: Job, paths: readonly string[]): string {
  const files = [...new Set(paths.flatMap((start) => job.attempt(() => filesAt(job, start, SCRIPT_NAMES)) ?? []))]
  const named = new Set(paths.map((start) => job.workspace.relative(start)))
  // What the scripts in a folder export is for each other, and is not the package's interface.
  const typedefsOnly = new Set(files.filter((file) => !named.has(file) && !TYPESCRIPT.test(file)))
  const model = readCode(job, files, { typedefsOnly })
  const isEmpty = !model.types.length && !model.imports.length && !model.reexports
  if (isEmpty && !job.failed) job.warn(`Found no types in ${paths.join(', ')}.`)
  return emitSchemaXml(model)
}
