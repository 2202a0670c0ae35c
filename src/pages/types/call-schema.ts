// What the markers that name a schema have in common.

import { InputError } from '../../diagnostics/diagnostic.js'
import { allTypes } from '../../model/schema-queries.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { readTypes } from '../../read/types/read-types.js'
import { didYouMean } from '../../text/suggest.js'
import type { Call } from '../call.js'
import { typeDirectoryOf } from './type-directory.js'

/** The schema at a path, whose imports become known to every page. */
export function schemaOf(call: Call, typed = call.body.trim()): TypesSchema {
  if (!typed) {
    const example =
      call.form === 'tag' ? `<${call.name}>types/index.xml</${call.name}>` : `%${call.name} types/index.xml%`
    throw new InputError('The path of a schema is missing.', call.location, `Write ${example}.`)
  }
  const file = call.resolve(typed)
  // This throws for a missing file, which `readTypes` would report a second time.
  call.job.read(file, call.location)
  const schema = readTypes(call.job, file, call.location, 'optional')
  if (!schema) throw new InputError(`There are no types to show, because ${file} has an error.`, call.location)
  typeDirectoryOf(call.build).addImportsOf(schema)
  return schema
}

/** The type of a name, with or without its namespace, in a schema or else in those that it embeds. */
export function typeNamed(call: Call, schema: TypesSchema, name: string): TypeDefinition {
  const types = typesByName(call, schema)
  const type = types.get(name)
  if (type) return type
  throw new InputError(`There is no type "${name}" in ${schema.file}.`, call.location, didYouMean(name, types.keys()))
}

export function typesByName(call: Call, schema: TypesSchema): ReadonlyMap<string, TypeDefinition> {
  return call.job.once(`types by name ${schema.file}`, () => byName(schema))
}

/** The `level` attribute. */
export function levelOf(call: Call): number | undefined {
  const level = call.text('level')
  if (level === undefined) return undefined
  if (/^[1-6]$/.test(level.trim())) return Number(level)
  throw new InputError(`The level of a heading is from 1 to 6, not "${level}".`, call.location)
}

function byName(schema: TypesSchema): Map<string, TypeDefinition> {
  // The last entry for a key wins, and the schema's own types come first.
  const types = allTypes([schema]).toReversed()
  return new Map(types.flatMap((type) => [[type.name, type] as const, [type.fullName, type] as const]))
}
