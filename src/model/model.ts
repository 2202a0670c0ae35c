import type { JobResult } from '../job/output.js'
import type { ArgumentsSchema, CommandArgument, Subcommand } from './arguments.js'
import { allImports, allReexports, allTypes } from './schema-queries.js'
import type { Reexport, TypeDefinition, TypeImport, TypesSchema } from './types.js'

/** The content of some schemas as plain data, for templates and for your own generators. */
export interface Model {
  /** The definitions in the order written, embedded ones included. */
  readonly types: readonly TypeDefinition[]
  readonly imports: readonly TypeImport[]
  readonly reexports?: readonly Reexport[]
  /** The top-level flags and positionals. */
  readonly arguments: readonly CommandArgument[]
  readonly commands: readonly Subcommand[]
  /** The schemas that the lists above were gathered from, one for each file. */
  readonly schemas: readonly (TypesSchema | ArgumentsSchema)[]
}

export interface ModelResult extends Pick<JobResult, 'diagnostics' | 'inputs'> {
  /** The model of all that could be read. It may lack parts if there is an error among the diagnostics. */
  readonly model: Model
}

export function modelOf(schemas: Model['schemas']): Model {
  const ofTypes = schemas.filter((schema) => schema.kind === 'types')
  const ofArguments = schemas.filter((schema) => schema.kind === 'arguments')
  const reexports = allReexports(ofTypes)
  return {
    types: allTypes(ofTypes),
    imports: allImports(ofTypes),
    ...(reexports.length ? { reexports } : {}),
    arguments: ofArguments.flatMap((schema) => schema.arguments),
    commands: ofArguments.flatMap((schema) => schema.commands),
    schemas,
  }
}
