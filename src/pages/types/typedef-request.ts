import type { TypesSchema } from '../../model/types.js'
import { commaList } from '../../text/text.js'
import type { Call } from '../call.js'
import { DESCRIPTIONS } from '../descriptions.js'
import { isInternal, schemaOf, typesNamed } from './call-schema.js'
import type { ReferenceRequest } from './reference-text.js'

/** The schema and the names that a `<typedef>` or a `%TYPEDEF%` asks for. */
export function typedefRequest(call: Call): { schema: TypesSchema; names: string[] } {
  call.expect(DESCRIPTIONS.typedef.attributes)
  const [file, names] = call.form === 'tag' ? [call.body.trim(), call.text('name')] : fileAndNames(call)
  return { schema: schemaOf(call, file), names: commaList(names) }
}

/** What a `<typedef>` asks of a reference. Unlike `<api>`, it shows an embedded schema's types only if they are named. */
export function typedefReferenceRequest(call: Call): ReferenceRequest {
  const { schema, names } = typedefRequest(call)
  if (!names.length && !schema.embeds.length) return { modules: [{ schemas: [schema] }] }
  const isImport = (name: string): boolean =>
    schema.imports.some((item) => item.name === name) && !schema.types.some((type) => type.name === name)
  const types = names.length
    ? names.flatMap((name) => (isImport(name) ? [] : typesNamed(call, schema, name)))
    : schema.types.filter((type) => !isInternal(schema, type))
  return { modules: types.length ? [{ schemas: [schema] }] : [], names: types.map((type) => type.fullName) }
}

/** A path may have spaces, so the last word is a name only if what comes before it looks like a whole path. */
export function fileAndNames(call: Call): [file: string, names?: string] {
  const { argument, job } = call
  const [, file, names] = argument.match(/^(.*\.xml)\s+(\S.*)$/i) ?? argument.match(/^(\S+)\s+(\S+)$/) ?? []
  return file && !job.kind(call.resolve(argument)) ? [file, names] : [argument]
}
