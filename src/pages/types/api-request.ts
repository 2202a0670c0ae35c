import { InputError } from '../../diagnostics/diagnostic.js'
import type { Module } from '../../emit/reference/plan.js'
import type { TypesSchema } from '../../model/types.js'
import { readTypesAt } from '../../read/types/read-types.js'
import { entryPoints, missingEntryPoints, otherPathsOf } from '../../resolve/entry-points/index.js'
import { commaList } from '../../text/text.js'
import type { Call } from '../call.js'
import { schemaOf } from './call-schema.js'
import type { ReferenceRequest } from './reference-text.js'
import { typeDirectoryOf } from './type-directory.js'

/** Where a project keeps its schemas, unless it names them with `--types`. */
const SCHEMA_PLACES = ['types', 'types.xml']

/** What an `<api>` asks for: the module or schema that it names, or else the whole package. */
export function apiRequest(call: Call): ReferenceRequest {
  return {
    modules: call.body.trim() ? [{ schemas: [schemaOf(call)] }] : modulesOfPackage(call),
    names: commaList(call.text('name')),
    groups: commaList(call.text('group')),
    warnsIfEmpty: true,
  }
}

/** The entry points that export something, or else the project's schemas. */
function modulesOfPackage(call: Call): Module[] {
  const { job, location } = call
  const entries = entryPoints(job)
  const read = entries.map((entry) => ({
    // The main entry point alone needs no heading, since the page has named the package.
    importPath: entries.length > 1 || entry.subpath !== '.' ? entry.importPath : undefined,
    otherPaths: otherPathsOf(job, entry),
    schemas: [schemaOf(call, job.workspace.resolve(entry.file))],
  }))
  const exporting = read.filter(({ schemas }) =>
    schemas.some(({ types, reexports }) => types.length || reexports?.length),
  )
  const missing = missingEntryPoints(job).map(({ importPath, target }) => `"${importPath}" leads to ${target}`)
  const schemas = exporting.length ? [] : schemasOfProject(call)
  if (schemas.length) return [{ schemas }]
  if (!read.length) {
    const cause = missing[0] ? `${missing[0]}, which is missing` : 'package.json names no entry point'
    const hint = 'Name a module or a schema, as in <api>src/index.ts</api>.'
    throw new InputError(`There is no API to show: ${cause}, and there is no schema in types/.`, location, hint)
  }
  for (const cause of missing) job.warn(`An entry point is left out: ${cause}, which is missing.`, location)
  return exporting.length ? exporting : read.slice(0, 1).map(({ schemas: own }) => ({ schemas: own }))
}

function schemasOfProject(call: Call): TypesSchema[] {
  const { job, options, build } = call
  const places = options.types?.length ? options.types : SCHEMA_PLACES.filter((place) => job.kind(place))
  const schemas = readTypesAt(job, places, 'optional')
  for (const schema of schemas) typeDirectoryOf(build).addImportsOf(schema, call)
  return schemas
}
