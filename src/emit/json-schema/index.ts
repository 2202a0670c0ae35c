import { InputError } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition, TypesSchema } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import { Definitions } from './definitions.js'
import { NOTHING } from './json-schema.js'

const $schema = 'http://json-schema.org/draft-07/schema#'

/**
 * The text of a draft-07 JSON Schema for the type named `root`, or with none, of one that only holds the definitions
 * of all the types. Throws an `InputError` if there is no such type.
 */
export function emitJsonSchema(job: Job, schemas: readonly TypesSchema[], root: string | undefined): string {
  const index = new TypeIndex(schemas)
  const definitions = new Definitions(job, index)
  const document = root === undefined ? everyType(definitions, index) : oneType(definitions, rootType(index, root))
  return `${JSON.stringify({ $schema, ...document }, null, 2)}\n`
}

function everyType(definitions: Definitions, { types }: TypeIndex): object {
  return { definitions: definitions.reachedFrom(types.map((type) => definitions.refer(type))) }
}

function oneType(definitions: Definitions, type: TypeDefinition): object {
  const schema = definitions.opened(definitions.refer(type))
  if (schema === NOTHING)
    throw new InputError(`The type "${type.name}" is a function, which JSON cannot hold.`, type.location)
  const reached = definitions.reachedFrom([schema])
  return { title: type.name, ...schema, definitions: Object.keys(reached).length ? reached : undefined }
}

function rootType(index: TypeIndex, root: string): TypeDefinition {
  const found = index.types.find(({ fullName }) => fullName === root) ?? index.types.find(({ name }) => name === root)
  if (found) return found
  const names = index.types.flatMap(({ name, fullName }) => [name, fullName])
  throw new InputError(`The schemas have no type "${root}".`, undefined, didYouMean(root, names))
}
