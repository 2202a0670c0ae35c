import type { Location } from '../diagnostics/diagnostic.js'
import { ALL, elementOf, type FunctionType, named, type TypeNode } from './type-expression/tree.js'
import type { Member, Signature, SignatureArgument, TypeDefinition } from './types.js'

/** What a call gives: the written result, or a promise of it. `undefined` if the schema does not say. */
export function resultOf({ returns, async }: Signature): TypeNode | undefined {
  return async ? { kind: 'nonNull', of: named('Promise', returns ? [returns.tree] : []) } : returns?.tree
}

/** An argument's type as TypeScript writes it, which for a rest argument is that of all its values together. */
export function parameterTypeOf({ type: { tree }, rest, tuple }: SignatureArgument): TypeNode {
  if (!rest) return tree
  return tuple && tree.kind === 'indexed' ? tree.of : { kind: 'array', of: tree }
}

/** A rest argument whose values together have one type, such as a tuple. */
export function asTupleRest(argument: SignatureArgument): SignatureArgument {
  const { tree, location } = argument.type
  return { ...argument, type: { tree: { kind: 'indexed', of: tree, index: named('number') }, location }, tuple: true }
}

/** The function type that a signature adds up to. */
export function functionTypeOf(signature: Signature): FunctionType {
  return {
    kind: 'function',
    style: 'arrow',
    isNew: false,
    typeParameters: signature.typeParameters,
    params: signature.args.map((arg) => ({
      name: arg.name,
      type: parameterTypeOf(arg),
      optional: arg.optional,
      rest: arg.rest,
    })),
    returns: resultOf(signature),
  }
}

/** Whether a member is the constructor that a class or an interface is given when its schema describes none. */
export function isImpliedConstructor({ kind, location, signature }: Member, owner: TypeDefinition): boolean {
  const isOwnElement = location.line !== owner.location.line || location.column !== owner.location.column
  return kind === 'constructor' && !isOwnElement && !signature?.args.length
}

/** The signature that a function type spells out, with made-up names where it has none. */
export function signatureFrom({ typeParameters, params, returns }: FunctionType, location: Location): Signature {
  const shift = Number(params[0]?.name === 'this')
  const args = params.map(({ name, type = ALL, optional, rest }, index) => ({
    name: name ?? (rest ? 'args' : `arg${index - shift}`),
    description: '',
    type: { tree: rest ? elementOf(type) : type, location },
    optional,
    rest,
    location,
  }))
  return { typeParameters, args, returns: returns && { tree: returns, location }, async: false }
}

/** The arguments that a call passes, which leaves out `this`. */
export function passedArguments({ args }: Signature): SignatureArgument[] {
  return args.filter(({ name }) => name !== 'this')
}
