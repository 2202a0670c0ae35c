import { Ajv } from 'ajv'
import { emitJsonSchema } from '#src/emit/json-schema/index.js'
import { readTypesAt } from '#src/read/types/read-types.js'
import { messagesOf, project } from './project.js'

/** The JSON Schema of some elements of a schema with the namespace `_n`, and what was reported. */
export function jsonSchemaOf(t, types, root) {
  const job = project(t, { 'a.xml': `<types ns="_n">${types}</types>` }).job()
  const text = job.attempt(() => emitJsonSchema(job, readTypesAt(job, ['a.xml']), root))
  return { schema: text && JSON.parse(text), messages: messagesOf(job) }
}

/** A `<type>` that is an alias. `name` may end with type parameters in angle brackets. */
export function alias(name, type) {
  const [, own, template] = /^(\w+)(?:<(.*)>)?$/.exec(name)
  const attribute = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
  return `<type name="${own}"${template ? ` template="${attribute(template)}"` : ''} type="${attribute(type)}"/>`
}

/** The values that a schema accepts. Ajv is strict, but for tuples with a rest, which no draft-07 schema passes. */
export function accepted(schema, values) {
  const isValid = new Ajv({ strict: true, strictTuples: false, formats: { uri: /^\w+:/ } }).compile(schema)
  return values.filter((value) => isValid(value))
}
