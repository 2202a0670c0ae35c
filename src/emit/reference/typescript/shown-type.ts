import { asArrow, union, withoutClosureOperator } from '../../../model/type-expression/lowering.js'
import { mapChildren } from '../../../model/type-expression/traverse.js'
import { ANY, type FunctionType, named, type TypeNode } from '../../../model/type-expression/tree.js'

const UNKNOWN = named('unknown')

/**
 * A type in TypeScript's spelling, for a reader. Unlike `toTypescript`, it need not compile, so it invents nothing:
 * a bare `Promise` stays bare, and what the source does not say is `unknown`, never `any` or `void`.
 */
export function shownType(node: TypeNode): TypeNode {
  const lowered = mapChildren(node, shownType)
  switch (lowered.kind) {
    case 'all':
      return ANY
    case 'unknown':
      return UNKNOWN
    case 'group':
      return lowered.of
    case 'union':
      return lowered.types.some(({ kind }) => kind === 'union') ? union(...lowered.types) : lowered
    case 'intersection':
      return { ...lowered, types: lowered.types.flatMap((part) => (part.kind === 'intersection' ? part.types : part)) }
    case 'function':
      return asArrow(lowered, UNKNOWN)
    case 'name':
      return withTypescriptName(lowered.name, lowered.args)
    default:
      return withoutClosureOperator(lowered)
  }
}

/** As `shownType`, for the top of a declaration, where a type that is not known is left out. */
export function shownAnnotation(node: TypeNode | undefined): TypeNode | undefined {
  return node && node.kind !== 'unknown' ? shownType(node) : undefined
}

/** A function as a declaration shows it, with no annotation on a parameter or result whose type is not known. */
export function shownSignature(node: FunctionType): FunctionType {
  const shown = shownType(node) as FunctionType
  const untyped = node.params.filter(({ type }) => !shownAnnotation(type)).map(({ name }) => name)
  return {
    ...shown,
    params: shown.params.map((param) => (untyped.includes(param.name) ? { ...param, type: undefined } : param)),
    returns: shownAnnotation(node.returns),
  }
}

/** Closure's other names, such as `Arguments`, may be an author's own, which only a scope can tell. */
function withTypescriptName(written: string, args: readonly TypeNode[]): TypeNode {
  const name = written === 'function' ? 'Function' : written
  if (name !== 'Object' || !args.length) return named(name, args)
  return named('Record', args.length === 1 ? [named('string'), ...args] : args)
}
