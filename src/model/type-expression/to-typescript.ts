import { asArrow, withObjectKey, withoutClosureOperator, withTypeArguments, withTypedFields } from './lowering.js'
import { mapChildren, mapFreeNames, type NameNode } from './traverse.js'
import { ANY, isNamed, named, type TypeNode, unwrap } from './tree.js'

/** Closure's built-in types that TypeScript knows by another name, each with that name. */
export const CLOSURE_NAMES: ReadonlyMap<string, string> = new Map([
  ['Arguments', 'IArguments'],
  ['AsyncIteratorIterable', 'AsyncIterableIterator'],
  ['IArrayLike', 'ArrayLike'],
  ['IIterableResult', 'IteratorResult'],
  ['IObject', 'Object'],
  ['ITemplateArray', 'TemplateStringsArray'],
  ['IThenable', 'PromiseLike'],
  ['IteratorIterable', 'IterableIterator'],
  ['Thenable', 'PromiseLike'],
  ['function', 'Function'],
])

/** A type as a `.ts` file accepts it under `strict`. `rename` is given each name that is not `bound`. */
export function toTypescript(
  node: TypeNode,
  rename = (name: NameNode, isValue: boolean): TypeNode | undefined => (isValue ? undefined : toTypescriptName(name)),
  bound: readonly string[] = [],
): TypeNode {
  return mapFreeNames(lowerSyntax(node), rename, bound)
}

/** A built-in name as TypeScript has it. */
export function toTypescriptName(node: NameNode): TypeNode {
  const name = CLOSURE_NAMES.get(node.name)
  return asDictionary(withObjectKey(withTypeArguments(name ? named(name, node.args) : node, ANY)))
}

function lowerSyntax(node: TypeNode): TypeNode {
  const lowered = mapChildren(node, lowerSyntax)
  switch (lowered.kind) {
    case 'all':
    case 'unknown':
      return ANY
    case 'function':
      return asArrow(lowered, ANY)
    case 'object':
      return withTypedFields(lowered, ANY)
    case 'name':
      return lowered.text?.includes('.<') ? named(lowered.name, lowered.args) : lowered
    default:
      return withoutClosureOperator(lowered)
  }
}

/** `Object<K, V>` as an index signature, which unlike `Record` may refer to the type being declared. */
function asDictionary(node: TypeNode): TypeNode {
  if (node.kind !== 'name' || node.name !== 'Object') return node
  const [key = named('string'), type = ANY] = node.args
  const inner = unwrap(key)
  const options = inner.kind === 'union' ? inner.types : [inner]
  if (options.every((option) => option.kind === 'literal' && !/^(true|false)$/.test(option.value)))
    return { kind: 'object', fields: [{ form: 'mapped', name: 'key', key, optional: '?', type }] }
  // Closure allows a key of any type, but TypeScript's index signatures take only these three.
  const isKey = options.every((option) => isNamed(option, 'string', 'number', 'symbol'))
  return { kind: 'object', fields: [{ form: 'index', name: 'key', key: isKey ? key : named('string'), type }] }
}
