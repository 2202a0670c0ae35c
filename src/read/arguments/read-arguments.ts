import type { Location } from '../../diagnostics/diagnostic.js'
import type { Job } from '../../job/job.js'
import type { ArgumentsSchema, CommandArgument, Subcommand } from '../../model/arguments.js'
import { commaList } from '../../text/text.js'
import { schemaRoot } from '../schema-root.js'
import { descriptionAttribute } from '../types/definitions.js'
import type { SchemaElement } from '../xml/element.js'

const CHILDREN = ['arg', 'command']
const VALUE_TYPES = ['boolean', 'number', 'string'] as const
const ARG_FLAGS = [...VALUE_TYPES, 'command', 'multiple', 'required', 'toc']
const VARIABLE_OR = /^process\.env\.(\w+)\s*(?:$|(?:\|\||\?\?)\s*)/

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
  root.expect(['name', 'program', 'desc', 'example', 'strict'], CHILDREN)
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
  element.expect(['name', 'desc', 'example'], CHILDREN)
  const [name, content] = [element.required('name'), contentOf(job, element)]
  return name === undefined ? undefined : { name, ...content }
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

function argumentOf(job: Job, element: SchemaElement): CommandArgument | undefined {
  element.expect(['name', 'short', 'default', 'choices', 'env', ...ARG_FLAGS])
  const name = element.required('name')
  if (name === undefined) return undefined
  const [type = 'string', other] = VALUE_TYPES.filter((flag) => element.flag(flag))
  if (other) job.warn(`"${name}" is both a ${type} and a ${other}, and is read as a ${type}.`, element.locate(other))
  return {
    name,
    short: trimmed(element, 'short'),
    type,
    positional: element.flag('command'),
    multiple: element.flag('multiple'),
    required: element.flag('required'),
    choices: [...new Set(commaList(element.text('choices')))],
    ...fallbacksOf(element, type),
    toc: element.flag('toc'),
    description: element.description,
    location: element.location,
  }
}

/**
 * An argument's variable and default. argufy 1.x pasted the default of a number or a boolean into its output as code,
 * so old schemas have defaults such as `process.env.PORT || 80` and `null`.
 */
function fallbacksOf(element: SchemaElement, type: CommandArgument['type']): Pick<CommandArgument, 'env' | 'default'> {
  const [env, text] = [trimmed(element, 'env'), element.text('default')]
  if (type === 'string' || text === undefined) return { env, default: text }
  const [opening = '', variable] = (!env && text.match(VARIABLE_OR)) || []
  const rest = text.slice(opening.length)
  const isNone = /^(?:null|undefined)$/.test(rest) || (type === 'number' && rest === 'false') || (variable && !rest)
  return { env: env ?? variable, default: isNone ? undefined : rest }
}

function trimmed(element: SchemaElement, attribute: string): string | undefined {
  return element.text(attribute)?.trim() || undefined
}
