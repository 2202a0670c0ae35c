import { InputError } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { definesType } from '../../model/schema-queries.js'
import { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import { isCode } from './objects.js'
import { NamedTypes } from './shapes/named-types.js'
import type { Shape } from './shapes/shape.js'
import { SchemaWriter } from './writer.js'

const $schema = 'http://json-schema.org/draft-07/schema#'

/**
 * The text of a draft-07 JSON Schema for the type named `root`, or with none, of one that only holds the definitions
 * of all the types. Throws an `InputError` if there is no such type.
 */
export function emitJsonSchema(job: Job, schemas: readonly TypesSchema[], root: string | undefined): string {
  const index = new TypeIndex(schemas)
  const types = new NamedTypes(index)
  const writer = new SchemaWriter(job, types.keys)
  const type = root === undefined ? undefined : rootType(index, root)
  const document = type
    ? oneType(writer, type, types.shapeOf(type))
    : everyType(
        writer,
        index.types.filter(definesType).map((each) => types.shapeOf(each)),
      )
  return `${JSON.stringify({ $schema, ...document }, null, 2)}\n`
}

function everyType(writer: SchemaWriter, shapes: readonly Shape[]): object {
  return { definitions: writer.reachedFrom(shapes.map(writer.write)) }
}

function oneType(writer: SchemaWriter, type: TypeDefinition, shape: Shape): object {
  if (isCode(shape))
    throw new InputError(`The type "${type.name}" is a function, which JSON cannot hold.`, type.location)
  const schema = writer.opened(writer.write(shape))
  const reached = writer.reachedFrom([schema])
  return { title: type.name, ...schema, definitions: Object.keys(reached).length ? reached : undefined }
}

function rootType(index: TypeIndex, root: string): TypeDefinition {
  // A constant or a function may share its name with a type.
  const all = [...index.types.filter(definesType), ...index.types.filter(({ kind }) => kind !== 'namespace')]
  const found = all.find(({ fullName }) => fullName === root) ?? all.find(({ name }) => name === root)
  if (found) return found
  const names = all.flatMap(({ name, fullName }) => [name, fullName])
  throw new InputError(`The schemas have no type "${root}".`, undefined, didYouMean(root, names))
}
