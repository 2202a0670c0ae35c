import { unionWithUndefined, withOptionalsLast } from './lowering.js'
import { printType } from './print.js'
import { mapChildren } from './traverse.js'
import { ALL, elementOf, type Field, type FunctionType, named, type TypeNode, unwrap } from './tree.js'

const UNKNOWN: TypeNode = { kind: 'unknown' }
const nonNull = (name: string, ...args: TypeNode[]): TypeNode => ({ kind: 'nonNull', of: named(name, args) })

/** The built-in types that only TypeScript has, each with the nearest type that Closure has. */
const NEAREST = new Map<string, TypeNode>([
  ['any', UNKNOWN],
  ['unknown', ALL],
  ['never', UNKNOWN],
  ['this', UNKNOWN],
  ['object', nonNull('Object')],
  ['function', nonNull('Function')],
])
const RENAMED = new Map([
  ['Record', 'Object'],
  ['ArrayLike', 'IArrayLike'],
  ['PromiseLike', 'IThenable'],
  ['IterableIterator', 'IteratorIterable'],
])
const COMPUTED =
  /^(Partial|Required|Readonly|Pick|Omit|Exclude|Extract|NonNullable|Awaited|NoInfer|Parameters|ReturnType|InstanceType|ConstructorParameters)$/

/**
 * A type as Closure Compiler reads it. What Closure cannot say is widened to the nearest thing that it can.
 * The names in `unbound` are type parameters that Closure has no declaration of.
 */
export function toClosure(node: TypeNode, unbound: readonly string[] = []): TypeNode {
  const inScope = node.kind === 'function' ? [...unbound, ...node.typeParameters.map(({ name }) => name)] : unbound
  switch (node.kind) {
    case 'literal':
      return named(primitiveOf(node.value))
    case 'import':
    case 'indexed':
    case 'conditional':
    case 'infer':
      return UNKNOWN
    case 'predicate':
      return named(node.asserts ? 'void' : 'boolean')
    case 'operator':
      if (node.operator === 'typeof') return node.of.kind === 'name' ? node : UNKNOWN
      return node.operator === 'keyof' ? named('string') : toClosure(node.of, inScope)
    default:
      return lowerOuter(
        mapChildren(node, (child) => toClosure(child, inScope)),
        inScope,
      )
  }
}

/** A union in the parentheses that Closure wants anywhere but at the top of a type. */
export function grouped(node: TypeNode): TypeNode {
  return node.kind === 'union' ? { kind: 'group', of: node } : node
}

/** Whether Closure can read a name in a record type. It ends one at a space or a sign, even inside quotes. */
export function isRecordKey(name: string): boolean {
  return !/[\s@*,{}:<>()[\]|?!=]/.test(name)
}

/** Converts one node to Closure's dialect, once its children have been converted. */
function lowerOuter(node: TypeNode, unbound: readonly string[]): TypeNode {
  switch (node.kind) {
    case 'name':
      if (unbound.includes(node.name) || (node.args.length && COMPUTED.test(node.name))) return UNKNOWN
      if (node.args.length && RENAMED.has(node.name)) return nonNull(RENAMED.get(node.name) ?? '', ...node.args)
      return NEAREST.get(node.name) ?? node
    case 'array':
      return nonNull('Array', node.of)
    case 'tuple':
      return nonNull('Array', distinct(node.items.map(({ type = ALL, rest }) => (rest ? elementOf(type) : type))))
    case 'intersection':
      return node.types[0] ?? UNKNOWN
    case 'union':
      return node.text ? node : distinct(node.types)
    case 'nonNull':
    case 'nullable':
      if (node.of.kind === 'unknown') return node.of
      return node.of.kind === 'nonNull' || node.of.kind === 'nullable' ? { kind: node.kind, of: node.of.of } : node
    case 'object':
      return lowerObject(node)
    case 'function':
      return lowerFunction(withOptionalsLast(node))
    default:
      return node
  }
}

function lowerObject(node: TypeNode & { kind: 'object' }): TypeNode {
  const { fields } = node
  const [first] = fields
  if (fields.length === 1 && first?.form === 'call') return first.type ?? UNKNOWN
  if (fields.length === 1 && first?.key)
    return nonNull('Object', first.form === 'index' ? first.key : named('string'), first.type ?? ALL)
  const kept = fields.filter(({ form, name }) => (form === 'property' || form === 'method') && isRecordKey(name))
  if (!kept.length) return nonNull('Object')
  const isPlain = ({ form, optional, readonly, type }: Field): boolean =>
    form === 'property' && !optional && !readonly && type?.kind !== 'union'
  if (kept.length === fields.length && kept.every(isPlain) && !node.text?.includes(';')) return node
  return {
    kind: 'object',
    fields: kept.map(({ name, optional, type = ALL }) => ({
      form: 'property',
      name,
      type: grouped(optional ? unionWithUndefined(type) : type),
    })),
  }
}

function lowerFunction(node: FunctionType & TypeNode): TypeNode {
  // After `this:` and `new:`, Closure takes only a bare name, so the marks around it are dropped.
  const bare = (type: TypeNode = UNKNOWN): TypeNode => {
    const inner = unwrap(type)
    if (inner.kind === 'nullable') return bare(inner.of)
    return inner.kind === 'name' ? inner : UNKNOWN
  }
  const params = node.params.map((param) => (param.name === 'this' ? { ...param, type: bare(param.type) } : param))
  const returns = node.isNew ? bare(node.returns) : node.returns
  const isValid =
    node.style === 'closure' &&
    returns === node.returns &&
    returns?.kind !== 'union' &&
    params.every(({ name, type }, index) =>
      name === 'this' ? type === node.params[index]?.type : !name && type?.kind !== 'union',
    )
  return isValid ? node : { ...node, style: 'closure', typeParameters: [], params, returns, text: undefined }
}

function distinct(types: readonly TypeNode[]): TypeNode {
  const flat = types.flatMap((type) => (type.kind === 'union' ? type.types : [type]))
  const kept = [...new Map(flat.map((type) => [printType(type), type])).values()]
  return kept.length > 1 ? { kind: 'union', types: kept } : (kept[0] ?? UNKNOWN)
}

function primitiveOf(literal: string): string {
  if (literal === 'true' || literal === 'false') return 'boolean'
  if (/^['"`]/.test(literal)) return 'string'
  return literal.endsWith('n') ? 'bigint' : 'number'
}
