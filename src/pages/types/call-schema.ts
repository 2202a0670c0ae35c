// What the markers that name a schema have in common.

import { InputError } from '../../diagnostics/diagnostic.js'
import { groupBy } from '../../js-utils/group-by.js'
import { allTypes } from '../../model/schema-queries.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { readTypes } from '../../read/types/read-types.js'
import { didYouMean } from '../../text/suggest.js'
import type { Call } from '../call.js'
import { indexOf } from './definition-scope.js'
import { typeDirectoryOf } from './type-directory.js'

type Definitions = readonly [TypeDefinition, ...TypeDefinition[]]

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
  typeDirectoryOf(call.build).addImportsOf(schema, call)
  return schema
}

/**
 * The definitions of a name, with or without its namespace, in a schema or else in those that it embeds. There are
 * several if a function has overloads, or if a value and a type share the name.
 */
export function typesNamed(call: Call, schema: TypesSchema, name: string): Definitions {
  const types = typesByName(call, schema)
  const found = types.get(name)
  if (!found)
    throw new InputError(`There is no type "${name}" in ${schema.file}.`, call.location, didYouMean(name, types.keys()))
  const [first, ...others] = found.filter((type) => !isInternal(schema, type))
  if (first) return [first, ...others]
  throw new InputError(`"${name}" is internal, so no page shows it.`, call.location)
}

export function typesByName(call: Call, schema: TypesSchema): ReadonlyMap<string, Definitions> {
  return call.job.once(`types by name ${schema.file}`, () => byName(schema))
}

export function isInternal(schema: TypesSchema, type: TypeDefinition): boolean {
  const { types } = indexOf(schema)
  return (
    !!type.internal || (!!type.parent && types.some((each) => each.internal && type.name.startsWith(`${each.name}.`)))
  )
}

function byName(schema: TypesSchema): Map<string, Definitions> {
  // The last entry for a key wins, and the schema's own types come first.
  const groups = [...groupBy(allTypes([schema]), ({ location, fullName }) => `${location.file} ${fullName}`).values()]
  return new Map(groups.toReversed().flatMap((all) => [[all[0].name, all] as const, [all[0].fullName, all] as const]))
}
