import type { Job } from '../../job/job.js'
import type { Workspace } from '../../job/workspace.js'
import { memoize } from '../../js-utils/memoize.js'
import { parseType, parseTypeList, parseTypeParameters } from '../../model/type-expression/parse.js'
import { TypeSyntaxError } from '../../model/type-expression/tokens.js'
import { ALL, type TypeNode, type TypeParameter } from '../../model/type-expression/tree.js'
import type { TypeReference } from '../../model/types.js'
import type { SchemaElement } from '../xml/element.js'

export const TYPE_FLAGS = ['string', 'number', 'boolean']
const FLAG_TYPES = new Map(
  TYPE_FLAGS.map((name): [string, TypeNode] => [name, { kind: 'name', name, args: [], text: name }]),
)

/** The parsed types of a run, by their text. Most types recur, and a shared tree is checked and printed only once. */
const treesOf = memoize((_: Workspace) => new Map<string, TypeNode>())

/** The type in an attribute. One that cannot be parsed is kept as text, with a warning. */
export function typeIn(job: Job, element: SchemaElement, attribute: string): TypeReference | undefined {
  const text = element.text(attribute)?.trim()
  if (!text) return undefined
  const trees = treesOf(job.workspace)
  let tree = trees.get(text)
  if (!tree) {
    tree = parsed(job, element, attribute, parseType)
    if (tree) trees.set(text, tree)
  }
  return { tree: tree ?? { kind: 'unparsed', text }, location: element.locate(attribute) }
}

/** The types in an attribute that holds a comma list. */
export function typesIn(job: Job, element: SchemaElement, attribute: string): TypeReference[] {
  const text = element.text(attribute)?.trim()
  if (!text) return []
  const trees = parsed(job, element, attribute, parseTypeList) ?? [{ kind: 'unparsed', text }]
  const location = element.locate(attribute)
  return trees.map((tree) => ({ tree, location }))
}

export function typeParametersOf(job: Job, element: SchemaElement): TypeParameter[] {
  return (element.has('template') && parsed(job, element, 'template', parseTypeParameters)) || []
}

/** The `type` attribute, or else `number` for the flag `integer`. */
export function writtenTypeOf(job: Job, element: SchemaElement): TypeReference | undefined {
  const tree = element.flag('integer') ? FLAG_TYPES.get('number') : undefined
  return typeIn(job, element, 'type') ?? (tree && { tree, location: element.location })
}

/** The type of a property or an argument: a flag, the `type` attribute, or else any. */
export function valueTypeOf(job: Job, element: SchemaElement): TypeReference {
  const flag = TYPE_FLAGS.find((name) => element.flag(name))
  const tree = flag && FLAG_TYPES.get(flag)
  if (!tree) return writtenTypeOf(job, element) ?? { tree: ALL, location: element.location }
  if (element.has('type') && element.text('type') !== flag) {
    job.warn(`The flag "${flag}" overrides the "type" attribute.`, element.locate('type', 'name'), 'Keep one of them.')
  }
  return { tree, location: element.location }
}

function parsed<T>(job: Job, element: SchemaElement, attribute: string, parse: (text: string) => T): T | undefined {
  const text = element.text(attribute) ?? ''
  try {
    return parse(text)
  } catch (error) {
    if (!(error instanceof TypeSyntaxError)) throw error
    const start = element.locate(attribute)
    const location = text.includes('\n') ? start : { ...start, column: start.column + error.offset }
    job[error.isPastLimit ? 'error' : 'warn'](`Cannot parse this type: ${error.message}.`, location)
    return undefined
  }
}
