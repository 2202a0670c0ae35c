// Rewrites of a type tree that more than one of to-closure.ts, to-jsdoc.ts and to-typescript.ts need.
import { bindingName } from '../identifiers.js'
import { UniqueNames } from '../unique-names.js'
import { ALL, elementOf, type FunctionType, isNamed, named, type Parameter, type TypeNode, unwrap } from './tree.js'

const TYPE_ARGUMENT_COUNTS = new Map([
  ...['Array', 'ReadonlyArray', 'ArrayLike', 'Promise', 'PromiseLike', 'Set', 'WeakSet'].map(
    (name) => [name, 1] as const,
  ),
  ...['Iterable', 'Iterator', 'AsyncIterable', 'AsyncIterator', 'IterableIterator'].map((name) => [name, 1] as const),
  ...['Map', 'WeakMap'].map((name) => [name, 2] as const),
])

export function union(...types: TypeNode[]): TypeNode {
  return { kind: 'union', types: types.flatMap((type) => (type.kind === 'union' ? type.types : [type])) }
}

export function unionWithUndefined(type: TypeNode): TypeNode {
  return union(type, named('undefined'))
}

/** Closure's `!T`, `?T`, `T=` and `...T` as TypeScript says them. Any other node stays as it is. */
export function withoutClosureOperator(node: TypeNode): TypeNode {
  switch (node.kind) {
    case 'nonNull':
      return node.of
    case 'nullable':
      return union(node.of, named('null'))
    case 'optional':
      return unionWithUndefined(node.of)
    case 'rest':
      return { kind: 'array', of: node.of }
    default:
      return node
  }
}

/** `Promise` as `Promise<any>`: Closure lets type arguments be left out, and strict TypeScript does not. */
export function withTypeArguments(node: TypeNode, any: TypeNode): TypeNode {
  if (node.kind !== 'name') return node
  const missing = (TYPE_ARGUMENT_COUNTS.get(node.name) ?? 0) - node.args.length
  return missing > 0 ? named(node.name, [...node.args, ...Array<TypeNode>(missing).fill(any)]) : node
}

/** No compiler lets a required parameter follow an optional one, so the earlier one takes `undefined` instead. */
export function withOptionalsLast(node: FunctionType): FunctionType {
  const lastRequired = node.params.findLastIndex(({ optional, rest }) => !optional && !rest)
  if (!node.params.some(({ optional }, index) => optional && index < lastRequired)) return node
  const params = node.params.map((param, index) =>
    param.optional && index < lastRequired
      ? { ...param, optional: false, type: unionWithUndefined(param.type ?? ALL) }
      : param,
  )
  return { ...node, params, text: undefined } as FunctionType
}

/** A function as TypeScript accepts it: an arrow, with every parameter named and typed, and a result. */
export function asArrow(node: FunctionType & TypeNode, any: TypeNode): TypeNode {
  const ordered = withOptionalsLast(withOneRestLast(withThisFirst(node)))
  const shift = Number(ordered.params[0]?.name === 'this')
  const params = withDistinctNames(ordered.params.map((param, index) => arrowParameter(param, index - shift, any)))
  const isSame = ordered === node && params.every((param, index) => param === node.params[index])
  if (isSame && node.style === 'arrow' && node.returns && !node.text?.includes('=)') && !node.text?.includes('=,'))
    return node
  return { ...node, style: 'arrow', params, returns: node.returns ?? any, text: undefined }
}

/** Adds the key type to Closure's `Object<V>`, whose one argument is the type of the values. */
export function withObjectKey(node: TypeNode): TypeNode {
  return node.kind === 'name' && node.name === 'Object' && node.args.length === 1
    ? named('Object', [named('string'), ...node.args])
    : node
}

/** Gives `any` to an object's fields that have no type, and turns Closure's `a: T=` into `a?: T`. */
export function withTypedFields(node: TypeNode, any: TypeNode): TypeNode {
  if (node.kind !== 'object' || (node.fields.every(({ type }) => type) && !/=\s*[,;}]/.test(node.text ?? '')))
    return node
  return { kind: 'object', fields: node.fields.map((field) => ({ ...field, type: field.type ?? any })) }
}

function withThisFirst(node: FunctionType): FunctionType {
  const self = node.params.find(({ name }) => name === 'this')
  if (!self || (self === node.params[0] && !self.optional)) return node
  return { ...node, params: [{ ...self, optional: false }, ...node.params.filter((param) => param !== self)] }
}

/** Merges the parameters after a rest parameter into its type, since no compiler allows any there. */
function withOneRestLast(node: FunctionType): FunctionType {
  const first = node.params.findIndex(({ rest }) => rest)
  if (first < 0 || first === node.params.length - 1) return node
  const of = union(...node.params.slice(first).map(({ type = ALL, rest }) => (rest ? elementOf(type) : type)))
  const rest = { name: node.params[first]?.name, type: { kind: 'array', of } as const, optional: false, rest: true }
  return { ...node, params: [...node.params.slice(0, first), rest] }
}

function withDistinctNames(params: readonly Parameter[]): readonly Parameter[] {
  if (params.length < 2) return params
  const names = new UniqueNames()
  return params.map((param) => {
    const name = names.claim(param.name ?? '')
    return name === param.name ? param : { ...param, name }
  })
}

function arrowParameter(param: Parameter, index: number, any: TypeNode): Parameter {
  // In `(string) => void` the author means a type, where TypeScript would read a name.
  const isBareType = !param.type && /^(string|number|boolean|[A-Z].*)$/.test(param.name ?? '')
  const given = isBareType ? undefined : param.name
  const name = given ? bindingName(given) : param.rest ? 'args' : `arg${index}`
  const written = isBareType ? named(param.name ?? '') : (param.type ?? any)
  const type = param.rest ? asRestType(written) : written
  const optional = param.optional && !param.rest
  return name === param.name && type === param.type && optional === param.optional
    ? param
    : { ...param, name, type, optional }
}

function asRestType(type: TypeNode): TypeNode {
  const inner = unwrap(type)
  if (inner.kind === 'nullable') return { kind: 'array', of: elementOf(inner.of) }
  const isSingle = isNamed(inner, 'string', 'number', 'boolean') || inner.kind === 'function'
  return isSingle ? { kind: 'array', of: type } : type
}
