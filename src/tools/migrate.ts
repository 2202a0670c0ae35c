import { emitSchemaXml } from '../emit/schema-xml/index.js'
import type { Job } from '../job/job.js'
import { filesAt, SCRIPT_NAMES } from '../job/walk.js'
import type { TypeDefinition, TypeImport } from '../model/types.js'
import { readJsdoc } from '../read/jsdoc/read-jsdoc.js'
import { TYPESCRIPT_FILE } from '../read/typescript/parse.js'
import { readTypescript } from '../read/typescript/read-typescript.js'

/** The text of a schema with the JSDoc typedefs of JavaScript files, and with what TypeScript files export. */
export function migrate(job: Job, paths: readonly string[]): string {
  const files = [...new Set(paths.flatMap((start) => job.attempt(() => filesAt(job, start, SCRIPT_NAMES)) ?? []))]
  const typescript = files.filter((file) => TYPESCRIPT_FILE.test(file))
  const javascript = files.filter((file) => !TYPESCRIPT_FILE.test(file))
  const items = [
    ...javascript.flatMap((file) => job.attempt(() => readJsdoc(job, file)) ?? []),
    ...(job.attempt(() => readTypescript(job, typescript)) ?? []),
  ]
  if (!items.length && !job.failed) job.warn(`Found no types in ${paths.join(', ')}.`)
  const imports = items.filter((item): item is TypeImport => 'from' in item)
  const distinct = new Map(imports.map((item) => [`${item.from} ${item.fullName}`, item]))
  return emitSchemaXml(
    [...distinct.values()],
    items.filter((item): item is TypeDefinition => 'kind' in item),
  )
}
