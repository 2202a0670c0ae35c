import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import type { ArgumentsSchema, Subcommand } from '../../model/arguments.js'
import { schemaRoot } from '../schema-root.js'
import { descriptionAttribute } from '../types/definitions.js'
import type { SchemaElement } from '../xml/element.js'
import { argumentOf } from './argument.js'
import { given, namingOf, trimmed } from './attributes.js'
import { expectArgumentsDialect } from './dialect.js'

/**
 * Reads an arguments schema, once a run. Problems go to the job;
 * if the file is missing or malformed there is no schema. `at` is where the file was named.
 */
export function readArguments(job: Job, path: string, at?: Location): ArgumentsSchema | undefined {
  const file = job.workspace.relative(path)
  return job.attempt(() =>
    job.once(`arguments ${file}`, (reader) => schemaOf(reader, schemaRoot(reader, file, 'arguments', at))),
  )
}

function schemaOf(job: Job, root: SchemaElement): ArgumentsSchema {
  expectArgumentsDialect(root)
  return {
    kind: 'arguments',
    file: root.location.file,
    name: trimmed(root, 'name'),
    program: trimmed(root, 'program'),
    strict: root.flag('strict'),
    ...contentOf(job, root),
  }
}

function subcommandOf(job: Job, element: SchemaElement): Subcommand | undefined {
  expectArgumentsDialect(element)
  const [name, content] = [element.required('name'), contentOf(job, element)]
  if (name === undefined) return undefined
  return { name, ...content, ...given({ default: element.flag('default'), ...namingOf(element) }) }
}

function contentOf(job: Job, element: SchemaElement): Omit<Subcommand, 'name'> {
  return {
    description: descriptionAttribute(element) || element.description,
    example: trimmed(element, 'example'),
    arguments: element.childrenNamed('arg').flatMap((child) => argumentOf(job, child) ?? []),
    commands: element.childrenNamed('command').flatMap((child) => subcommandOf(job, child) ?? []),
    location: element.location,
  }
}
