import { undeclaredParameters } from '../../../emit/repairs/type-parameters.js'
import { groupBy } from '../../../js-utils/group-by.js'
import { memoize } from '../../../js-utils/memoize.js'
import { functionTypeOf } from '../../../model/signature.js'
import { printType } from '../../../model/type-expression/print.js'
import { toTypescript } from '../../../model/type-expression/to-typescript.js'
import { type FunctionType, isNamed, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import type { TypeIndex } from '../../../model/type-index.js'
import type { Member, Signature, TypeDefinition } from '../../../model/types.js'
import { docsOf } from './docs.js'
import { callOf, keyNamed, type NameScope, overloaded, shapeOf } from './from-tree.js'
import { structure } from './make.js'
import type { Docs, Field, Shape, Slot, Structure } from './shape.js'

/** A type in TypeScript's syntax, with its names as they were written. */
export const lowered = memoize((tree: TypeNode): TypeNode => toTypescript(tree, () => undefined))

export function fieldsOf(
  index: TypeIndex,
  owner: TypeDefinition,
  members: readonly Member[],
  scope: NameScope,
): Map<string, Field> {
  const fieldOf = ([first, ...others]: [Member, ...Member[]]): Field => {
    const overloads = [first, ...others.filter(({ signature }) => signature && first.signature)]
    const shapeOfMember = ({ signature, type }: Member): Shape =>
      signature ? signatureShape(index, owner, signature, scope) : shapeOf(lowered(type.tree), scope)
    let type: Shape | undefined
    let docs: Docs | undefined
    // A generic type has fields for each list of arguments that it is given, and few of them are ever looked at.
    return {
      get type() {
        type ??= overloaded(overloads.map(shapeOfMember))
        return type
      },
      get docs() {
        docs ??= docsOf(...overloads)
        return docs
      },
      optional: first.optional,
      readonly: first.readonly,
      abstract: first.abstract,
      setType: first.setType && shapeOf(lowered(first.setType.tree), scope),
      origin: { owner: owner.name, location: first.location },
    }
  }
  return new Map([...groupBy(members, ({ name }) => keyNamed(name))].map(([key, group]) => [key, fieldOf(group)]))
}

/** A function, with the defaults and constraints of its parameters. */
export function signatureShape(
  index: TypeIndex,
  owner: TypeDefinition,
  signature: Signature,
  scope: NameScope,
): Structure {
  const written = functionTypeOf(signature)
  const undeclared = undeclaredParameters(
    index,
    owner,
    [written],
    [...scope.bound.keys()].map((name) => ({ name })),
  )
  const tree = lowered({ ...written, typeParameters: [...written.typeParameters, ...undeclared] }) as FunctionType
  const describe = (slot: Slot, inner: NameScope): Slot => {
    const arg = signature.args[tree.params.findIndex(({ name }) => name === slot.name)]
    if (!arg) return slot
    const { members = [], type } = arg
    if (members.length && (isNamed(unwrap(type.tree), 'Object', 'object', 'any') || type.tree.kind === 'all')) {
      return {
        ...slot,
        docs: docsOf(arg),
        type: structure(slot.type.text, { fields: fieldsOf(index, owner, members, inner) }),
      }
    }
    const isUntyped = type.tree.kind === 'unknown' && /\.[cm]?jsx?$/.test(arg.location.file)
    const optionDocs = new Map(members.map((member) => [member.name, docsOf(member)]))
    return { ...slot, isUntyped, docs: docsOf(arg), optionDocs }
  }
  return structure(printType(tree), { calls: [callOf(tree, scope, describe)] })
}
