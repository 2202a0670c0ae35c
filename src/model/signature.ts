import { type FunctionType, named, type TypeNode } from './type-expression/tree.js'
import type { Signature } from './types.js'

/** What a call gives: the written result, or a promise of it. `undefined` if the schema does not say. */
export function resultOf({ returns, async }: Signature): TypeNode | undefined {
  return async ? { kind: 'nonNull', of: named('Promise', returns ? [returns.tree] : []) } : returns?.tree
}

/** The function type that a signature adds up to. */
export function functionTypeOf(signature: Signature): FunctionType {
  return {
    kind: 'function',
    style: 'arrow',
    isNew: false,
    typeParameters: signature.typeParameters,
    params: signature.args.map(({ name, type, optional, rest }) => ({
      name,
      type: rest ? { kind: 'array', of: type.tree } : type.tree,
      optional,
      rest,
    })),
    returns: resultOf(signature),
  }
}
