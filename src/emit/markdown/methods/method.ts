import { resultOf, signatureFrom } from '../../../model/signature.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import type { Member, Signature, TypeDefinition } from '../../../model/types.js'
import { callOf } from '../types/members.js'
import { shownName } from '../types/scope.js'
import { spelledType } from '../types/type-parts.js'

/** A function as its heading shows it, in unescaped text. A user's `method` component gets this as it is. */
export interface Method {
  readonly name: string
  readonly async: boolean
  readonly args: readonly MethodArgument[]
  readonly return?: string
  readonly description?: string
  readonly isConstructor?: boolean
}

export interface MethodArgument {
  readonly name: string
  /** A type, or the fields of an object, each with its type and perhaps its default. */
  readonly type?: string | Readonly<Record<string, readonly [type: string, fallback?: unknown]>>
  /** A shorter text to show for the type in the table of contents. */
  readonly shortType?: string
  readonly optional: boolean
  readonly description?: string
}

/** A schema's `<method>`. Its heading gives the result as written, with no `Promise` for `async`. */
export function methodOfDefinition(type: TypeDefinition, signature: Signature, namespace: string | undefined): Method {
  return { ...methodOf(type, signature, namespace), return: spelled(signature.returns?.tree, namespace) ?? 'void' }
}

/** A function member of a type. */
export function methodOfMember(
  member: Member,
  signature: Signature,
  owner: TypeDefinition,
  namespace: string | undefined,
): Method {
  const isConstructor = member.kind === 'constructor'
  const result = isConstructor ? shownName(owner.fullName, namespace) : spelled(resultOf(signature), namespace)
  return { ...methodOf(member, signature, namespace), return: result, isConstructor }
}

/** A member's signature, which for a property is read off its type; `undefined` if it is not a function. */
export function signatureOfMember(member: Member, owner: TypeDefinition): Signature | undefined {
  if (member.signature) return member.signature
  const { tree, location } = member.type
  const call = tree.kind === 'function' ? tree : callOf(member, owner)
  return call && signatureFrom(call, location)
}

function methodOf(
  { name, description }: Member | TypeDefinition,
  { async, args }: Signature,
  namespace: string | undefined,
): Method {
  return {
    name,
    description,
    async,
    args: args.map((arg) => ({
      name: (arg.rest ? '...' : '') + arg.name,
      type: spelledType(arg.type.tree, namespace),
      optional: arg.optional,
      description: arg.description,
    })),
  }
}

function spelled(type: TypeNode | undefined, namespace: string | undefined): string | undefined {
  return type && spelledType(type, namespace)
}
