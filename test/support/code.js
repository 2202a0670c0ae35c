import { emitSchemaXml } from '#src/emit/schema-xml/index.js'
import { printType } from '#src/model/type-expression/print.js'
import { readTypes } from '#src/read/types/read-types.js'
import { validateTypes } from '#src/validate/types/index.js'
import { messagesOf, project } from './project.js'

/** A schema without its places, and with its types as text. */
export function withoutPlaces(schema) {
  const replace = (key, value) =>
    key === 'location' || key === 'file'
      ? undefined
      : /^(tree|constraint|default)$/.test(key) && value?.kind
        ? printType(value)
        : value
  return JSON.parse(JSON.stringify(schema, replace))
}

/**
 * Reads the first of some code files, and asserts that its XML reads back as the same model. `xml` has each run of
 * white space as one space, and `named` finds a definition.
 */
export function readModule(t, files, p = project(t, files)) {
  const job = p.job()
  const schema = readTypes(job, Object.keys(files)[0])
  validateTypes(job, [schema])
  const text = emitSchemaXml(schema)
  const again = p.job()
  again.workspace.overlay('again.xml', text)
  t.deepEqual(withoutPlaces(readTypes(again, 'again.xml')), withoutPlaces(schema), text)
  return {
    p,
    schema,
    xml: text.replace(/\s+/g, ' ').replace(/^<types> | <\/types> $/g, ''),
    messages: messagesOf(job),
    names: schema.types.map(({ kind, name, export: style }) => [kind, name, style ?? []].flat().join(' ')),
    named: (name) => withoutPlaces(schema.types.find((each) => each.name === name)),
  }
}
