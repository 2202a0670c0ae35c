import { isJsonObject, type JsonObject } from '../../job/json.js'
import { printType } from '../../model/type-expression/print.js'
import { elementOf, isNamed, type TypeNode, unwrap } from '../../model/type-expression/tree.js'
import type { TypeDefinition } from '../../model/types.js'
import { didYouMean } from '../../text/suggest.js'
import { formatPath, type JsonPath } from './json-path.js'

export interface Mismatch {
  readonly path: JsonPath
  readonly message: string
  readonly hint?: string
}

type Definitions = ReadonlyMap<string, TypeDefinition>

/** How a value, which is at `path`, differs from a type. */
export function checkValue(value: unknown, type: TypeNode, path: JsonPath, definitions: Definitions): Mismatch[] {
  const choices = alternatives(type, definitions)
  const choice = choices.find((node) => hasShapeOf(value, node, definitions))
  if (!choice) {
    const message = `${formatPath(path)} must be ${choices.map((node) => describe(node, definitions)).join(' or ')}.`
    return [{ path, message, hint: hintFor(value, choices, definitions) }]
  }
  if (Array.isArray(value)) {
    return value.flatMap((item, index) => checkValue(item, elementOf(choice), [...path, index], definitions))
  }
  const definition = recordOf(choice, definitions)
  return definition && isJsonObject(value) ? checkMembers(value, definition, path, definitions) : []
}

function checkMembers(
  value: JsonObject,
  { members }: TypeDefinition,
  path: JsonPath,
  definitions: Definitions,
): Mismatch[] {
  const names = members.map(({ name }) => name)
  const given = Object.keys(value).filter((key) => value[key] !== undefined)
  const wrong = given.flatMap((key) => {
    const member = members.find(({ name }) => name === key)
    if (member) return checkValue(value[key], member.type.tree, [...path, key], definitions)
    const hint = didYouMean(key, names) ?? `The keys are ${names.join(', ')}.`
    return { path: [...path, key], message: `Unknown key "${key}" in ${formatPath(path)}.`, hint }
  })
  // A misspelled key is reported as unknown, so it is not also reported as missing.
  const missing = members.filter(({ name, optional }) => !optional && !given.includes(name) && !didYouMean(name, given))
  return [...wrong, ...missing.map(({ name }) => ({ path, message: `${formatPath(path)} needs the key "${name}".` }))]
}

/** The members of a union, through aliases. */
function alternatives(type: TypeNode, definitions: Definitions): TypeNode[] {
  const node = unwrap(type)
  if (node.kind === 'union') return node.types.flatMap((member) => alternatives(member, definitions))
  const definition = node.kind === 'name' ? definitions.get(node.name) : undefined
  return definition?.type && !definition.members.length ? alternatives(definition.type.tree, definitions) : [node]
}

function hasShapeOf(value: unknown, node: TypeNode, definitions: Definitions): boolean {
  if (isList(node)) return Array.isArray(value)
  if (recordOf(node, definitions)) return isJsonObject(value)
  if (node.kind === 'function') return typeof value === 'function'
  return node.kind === 'literal' ? value === literalOf(node) : isNamed(node, typeof value)
}

function describe(node: TypeNode, definitions: Definitions): string {
  if (isList(node)) return 'a list'
  if (recordOf(node, definitions)) return 'an object'
  if (node.kind === 'literal') return JSON.stringify(literalOf(node))
  return `a ${node.kind === 'function' ? 'function' : printType(node)}`
}

function hintFor(value: unknown, choices: readonly TypeNode[], definitions: Definitions): string | undefined {
  const items = choices.filter(isList).flatMap((list) => alternatives(elementOf(list), definitions))
  if (items.some((item) => hasShapeOf(value, item, definitions))) return 'Put it in square brackets.'
  const literals = choices.flatMap((node) => literalOf(node) ?? [])
  return typeof value === 'string' ? didYouMean(value, literals) : undefined
}

function isList(node: TypeNode): boolean {
  return node.kind === 'array' || isNamed(node, 'Array', 'ReadonlyArray')
}

function recordOf(node: TypeNode, definitions: Definitions): TypeDefinition | undefined {
  return node.kind === 'name' ? definitions.get(node.name) : undefined
}

function literalOf(node: TypeNode): string | undefined {
  return node.kind === 'literal' ? node.value.slice(1, -1) : undefined
}
