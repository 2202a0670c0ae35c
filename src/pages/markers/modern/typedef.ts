import type { Call } from '../../call.js'
import { defineMarker } from '../../marker.js'
import { isInternal, typesNamed } from '../../types/call-schema.js'
import { placeReference, type ReferenceRequest, renderReference } from '../../types/reference.js'
import { typedefRequest } from '../../types/typedef-request.js'

/** `<typedef>` as a reference. Unlike `<api>`, it shows an embedded schema's types only if they are named. */
export default defineMarker({
  prepare: (call) => placeReference(call, requestOf),
  render: renderReference,
})

function requestOf(call: Call): ReferenceRequest {
  const { schema, names } = typedefRequest(call)
  if (!names.length && !schema.embeds.length) return { modules: [{ schemas: [schema] }] }
  const isImport = (name: string): boolean =>
    schema.imports.some((item) => item.name === name) && !schema.types.some((type) => type.name === name)
  const types = names.length
    ? names.flatMap((name) => (isImport(name) ? [] : typesNamed(call, schema, name)))
    : schema.types.filter((type) => !isInternal(schema, type))
  return { modules: types.length ? [{ schemas: [schema] }] : [], names: types.map((type) => type.fullName) }
}
