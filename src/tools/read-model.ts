import { InputError } from '../diagnostics/diagnostic.js'
import { CODE_FILE, XML_FILE } from '../disk/file-kinds.js'
import type { Job } from '../job/job.js'
import { expandPatterns } from '../job/patterns.js'
import { filesAt } from '../job/walk.js'
import { type Model, modelOf } from '../model/model.js'
import { joinSchemas } from '../model/program.js'
import { readArguments } from '../read/arguments/read-arguments.js'
import { schemaKind } from '../read/schema-root.js'
import { readTypes } from '../read/types/read-types.js'
import { validateProgram } from '../validate/arguments/validate-program.js'
import { validateTypes } from '../validate/types/index.js'

const DEFAULT_PLACES = ['types', 'arguments.xml']

/** Reads and validates schemas of either kind. In a folder, other XML is passed over. */
export async function readModel(job: Job, given: readonly string[] = []): Promise<Model> {
  const starts = given.length ? await expandPatterns(job, given) : DEFAULT_PLACES.filter((start) => job.kind(start))
  const read = starts.flatMap((start) => job.attempt(() => schemasAt(job, start)) ?? [])
  const schemas = [...new Set(read)]
  if (!schemas.length && !job.failed) {
    throw new InputError(`There is no schema in ${(given.length ? given : DEFAULT_PLACES).join(' or ')}.`)
  }
  validateTypes(
    job,
    schemas.filter((schema) => schema.kind === 'types'),
  )
  for (const schema of schemas) if (schema.kind === 'arguments') validateProgram(job, joinSchemas([schema]))
  return modelOf(schemas)
}

function schemasAt(job: Job, start: string): Model['schemas'] {
  const isFolder = job.kind(start) === 'folder'
  return filesAt(job, start, XML_FILE).flatMap((file) => {
    const kind = CODE_FILE.test(file) ? 'types' : schemaKind(job, file)
    if (!kind && isFolder) return []
    return (kind === 'arguments' ? readArguments(job, file) : readTypes(job, file)) ?? []
  })
}
