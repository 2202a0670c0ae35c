import { memoize } from '../../js-utils/memoize.js'
import { TYPE_KEYWORDS } from '../../model/built-ins.js'
import { mapFreeNames, type NameNode } from '../../model/type-expression/traverse.js'
import { ALL, type TypeNode } from '../../model/type-expression/tree.js'
import { looksLikeTypeParameter } from '../../model/type-index.js'
import type { Member, SignatureArgument, TypeDefinition, TypeReference } from '../../model/types.js'
import { withValidSyntax } from '../repairs/syntax.js'
import { type CommentScope, renamedForComment } from './names.js'

/** Whether a comment can hold a definition as it is. Nearly all can, and finding that out is far quicker than a repair. */
export function needsNoRepair(owner: TypeDefinition, scope: CommentScope): boolean {
  const staysAsWritten = (name: NameNode): boolean => !renamedForComment(name, false, owner, scope)
  const isSound = (reference: TypeReference | undefined): boolean => {
    const names = reference ? namesOfPlainType(reference.tree) : []
    return !!names && names.every(staysAsWritten)
  }
  const isSoundArgument = (
    { name, rest, members, type }: SignatureArgument,
    at: number,
    all: readonly SignatureArgument[],
  ): boolean => !rest && !members && isSound(type) && all.findIndex((other) => other.name === name) === at
  const isSoundItem = ({ type, closure, signature }: TypeDefinition | Member): boolean => {
    if (!signature) return isSound(type) && isSound(closure)
    const { typeParameters, args, returns, throws } = signature
    return !typeParameters.length && !throws && args.every(isSoundArgument) && isSound(returns) && isSound(closure)
  }
  const isSimple =
    !owner.parent && !owner.typeParameters.length && !owner.extends.length && (!owner.type || !!owner.signature)
  return isSimple && isSoundItem(owner) && owner.members.every(isSoundItem)
}

/**
 * The names in a type, less keywords such as `string`. It is `null` if the type's syntax may need a repair, or if it has
 * a `typeof` or a name such as `T`.
 */
const namesOfPlainType = memoize((tree: TypeNode): readonly NameNode[] | null => {
  const names: NameNode[] = []
  let isPlain = tree.kind !== 'rest' && tree.kind !== 'optional' && withValidSyntax(tree, { self: ALL }) === tree
  mapFreeNames(tree, (node, isValue) => {
    isPlain &&= !isValue && !looksLikeTypeParameter(node.name)
    if (node.args.length || !TYPE_KEYWORDS.has(node.name)) names.push(node)
    return undefined
  })
  return isPlain ? names : null
})
