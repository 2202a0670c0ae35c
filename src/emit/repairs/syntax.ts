// The type parser takes more than any compiler does. These repairs keep one such type from breaking a whole file.

import { bindingName } from '../../model/identifiers.js'
import { isSymbolKey } from '../../model/schema-queries.js'
import { printType } from '../../model/type-expression/print.js'
import { mapChildren } from '../../model/type-expression/traverse.js'
import {
  type Field,
  type FunctionType,
  isNamed,
  named,
  type Parameter,
  type TypeNode,
  unwrap,
} from '../../model/type-expression/tree.js'
import { withoutQuotes } from '../../text/text.js'
import { validTypeParameters } from './type-parameters.js'

/** The type that takes the place of one that cannot be carried. Each output spells it in its own way. */
export const UNCARRIED: TypeNode = { kind: 'unknown' }

/** What the place where a type stands allows. */
export interface Position {
  /** What to write for `this` where it is not allowed. */
  readonly self: TypeNode
  /** Whether the type belongs to a member of a class or an interface, which may use `this`. */
  readonly hasThis?: boolean
  /** Whether the type is that of a constant, which alone may be a `unique symbol`. */
  readonly isConstant?: boolean
  /** Whether the type is in the `extends` of a conditional type, which alone may have `infer`. */
  readonly canInfer?: boolean
  /** Hears of each part that is given up, and why. A type that cannot be parsed has had its warning already. */
  readonly onLoss?: (part: string, reason: string) => void
}

/** A type with each part that compilers refuse in its position put right, or else given up. */
export function withValidSyntax(node: TypeNode, position: Position): TypeNode {
  const inner = position.isConstant ? { ...position, isConstant: false } : position
  const within = (at: Position): TypeNode => mapChildren(node, (child) => withValidSyntax(child, at))
  const lost = (reason: string): TypeNode => {
    position.onLoss?.(printType(node), reason)
    return UNCARRIED
  }
  switch (node.kind) {
    case 'unparsed':
      return UNCARRIED
    case 'predicate':
      return lost('only the result of a function can be a predicate')
    case 'infer':
      return position.canInfer ? within(inner) : lost('"infer" stands only after "extends"')
    case 'name':
      if (node.name !== 'this') return within(inner)
      return position.hasThis ? named('this') : position.self
    case 'conditional':
      return mapChildren(node, (child) =>
        withValidSyntax(child, child === node.against ? { ...inner, canInfer: true } : inner),
      )
    case 'operator':
      if (node.operator === 'unique') return position.isConstant && isNamed(node.of, 'symbol') ? node : named('symbol')
      if (node.operator === 'typeof' && node.of.kind !== 'name' && node.of.kind !== 'import')
        return lost('"typeof" takes the name of a value')
      return node.operator === 'readonly' && !/^(array|tuple)$/.test(node.of.kind)
        ? withValidSyntax(node.of, inner)
        : within(inner)
    case 'function':
      return validFunction(node, inner)
    case 'tuple':
      return validTuple(within(inner))
    case 'object': {
      const reason = faultOfFields(node.fields)
      return reason ? lost(reason) : withDistinctFields(within({ ...inner, hasThis: false }))
    }
    default:
      return within(inner)
  }
}

/** The result of a function with the given parameters. A predicate about none of them keeps only its plain type. */
export function validResult(node: TypeNode, params: readonly Omit<Parameter, 'type'>[], position: Position): TypeNode {
  if (node.kind !== 'predicate') return withValidSyntax(node, position)
  const { subject } = node
  const isKnown =
    subject === 'this' ? position.hasThis : params.some(({ name, rest }) => !rest && name === bindingName(subject))
  return isKnown
    ? mapChildren(node, (child) => withValidSyntax(child, position))
    : named(node.asserts ? 'void' : 'boolean')
}

function validFunction(node: FunctionType & TypeNode, position: Position): TypeNode {
  const mapped = mapChildren(node, (child) =>
    child === node.returns && !node.isNew
      ? validResult(child, node.params, position)
      : withValidSyntax(child, position),
  ) as FunctionType & TypeNode
  const typeParameters = validTypeParameters(mapped.typeParameters)
  const params = mapped.params.filter(({ name }) => !node.isNew || name !== 'this').map(withListForRest)
  const isSame = typeParameters === mapped.typeParameters && mapped.params.every((each, at) => each === params[at])
  return isSame ? mapped : { ...mapped, typeParameters, params, text: undefined }
}

/** Takes the type of a rest parameter for that of each value, if it is plainly no list. */
function withListForRest(param: Parameter): Parameter {
  const { type } = param
  return param.rest && type && isNoList(type) ? { ...param, type: { kind: 'array', of: type } } : param
}

function isNoList(type: TypeNode): boolean {
  const node = unwrap(type)
  if (node.kind === 'union') return node.types.some(isNoList)
  const isSingle = isNamed(node, 'string', 'number', 'boolean', 'null', 'undefined', 'unknown', 'Object', 'Function')
  return isSingle || node.kind === 'literal' || node.kind === 'object' || node.kind === 'function'
}

/** In a tuple, no required item follows an optional one, and no optional one follows a rest. */
function validTuple(node: TypeNode): TypeNode {
  if (node.kind !== 'tuple') return node
  const lastRequired = node.items.findLastIndex(({ optional, rest }) => !optional && !rest)
  const firstRest = node.items.findIndex(({ rest, type }) => rest && type?.kind !== 'tuple')
  const items = node.items.map(withListForRest).map((item, at): Parameter => {
    const isMisplaced = item.optional && (item.rest || at < lastRequired || (firstRest >= 0 && at > firstRest))
    if (!isMisplaced || !item.type) return item
    const type: TypeNode = item.rest ? item.type : { kind: 'union', types: [item.type, named('undefined')] }
    return { ...item, optional: false, type }
  })
  return items.every((item, at) => item === node.items[at]) ? node : { kind: 'tuple', items }
}

function faultOfFields(fields: readonly Field[]): string | undefined {
  if (fields.length > 1 && fields.some(({ form }) => form === 'mapped')) return 'a mapped type can have no other field'
  if (fields.some(({ form, key }) => form === 'index' && key && isNoIndexKey(key)))
    return 'the key of an index must be a string, a number or a symbol'
  const isComputed = ({ name, key }: Field): boolean => !key && name.startsWith('[') && !isSymbolKey(name)
  return fields.some(isComputed) ? 'a computed key must be a well-known symbol' : undefined
}

function isNoIndexKey(key: TypeNode): boolean {
  if (key.kind === 'union') return key.types.some(isNoIndexKey)
  if (key.kind === 'group') return isNoIndexKey(key.of)
  if (key.kind === 'literal') return !key.gaps
  return /^(all|unknown|nullable|array|tuple|object|function)$/.test(key.kind) || isNamed(key, 'any', 'boolean')
}

/** Keeps the first of the properties that share a name. Methods may share one, as overloads. */
function withDistinctFields(node: TypeNode): TypeNode {
  if (node.kind !== 'object' || node.fields.length < 2) return node
  const forms = new Map<string, Field['form']>()
  const fields = node.fields.filter(({ form, name }) => {
    if (form !== 'property' && form !== 'method') return true
    const key = withoutQuotes(name)
    const first = forms.get(key)
    forms.set(key, first ?? form)
    return !first || (first === 'method' && form === 'method')
  })
  return fields.length === node.fields.length ? node : { kind: 'object', fields }
}
