import { groupBy } from '../../js-utils/group-by.js'
import { childrenOf } from '../../model/type-expression/children.js'
import { mapChildren } from '../../model/type-expression/traverse.js'
import { isNamed, named, type TypeNode } from '../../model/type-expression/tree.js'
import type { Member, Signature, TypeDefinition, TypeReference } from '../../model/types.js'

type Overloadable = TypeDefinition | Member

/** Rewrites types without overloads and without `this` as a type, which a schema can express and JSDoc cannot. */
export function forComments(
  types: readonly TypeDefinition[],
  nameOf: (type: TypeDefinition) => string,
): TypeDefinition[] {
  return merged(types).map((type) => {
    const members = merged(type.members)
    if (members === type.members && !members.some((member) => usesThis(member.type.tree))) return type
    const self = named(
      nameOf(type),
      type.typeParameters.map(({ name }) => named(name)),
    )
    return { ...type, members: members.map((member) => withSelf(member, self)) }
  })
}

/**
 * Merges a function's overloads into one item whose type is their intersection.
 * Closure has no intersections, so it gets `Function`.
 */
function merged<T extends Overloadable>(items: readonly T[]): readonly T[] {
  if (items.filter(({ signature }) => signature).length < 2) return items
  const groups = groupBy(items, (item) => (item.signature ? `${'static' in item && item.static} ${item.name}` : item))
  if (groups.size === items.length) return items
  return [...groups.values()].map(([first, ...others]) => {
    if (!others.length) return first
    const { location } = first
    const types = [first, ...others].flatMap(({ type }) => type?.tree ?? [])
    const closure = first.closure ?? { tree: { kind: 'nonNull', of: named('Function') }, location }
    const signature = first.kind === 'constructor' ? anyArguments(first) : undefined
    return { ...first, signature, closure, type: { tree: { kind: 'intersection', types }, location } }
  })
}

function anyArguments({ location }: Overloadable): Signature {
  const rest = {
    name: 'args',
    description: '',
    type: { tree: { kind: 'unknown' } as const, location },
    optional: false,
    rest: true,
    location,
  }
  return { typeParameters: [], args: [rest], async: false }
}

function usesThis(tree: TypeNode): boolean {
  if (tree.text && !tree.text.includes('this')) return false
  return (
    isNamed(tree, 'this') || (tree.kind === 'predicate' && tree.subject === 'this') || childrenOf(tree).some(usesThis)
  )
}

function withSelf(member: Member, self: TypeNode): Member {
  if (!usesThis(member.type.tree)) return member
  const replaced = (node: TypeNode): TypeNode => {
    if (node.kind === 'predicate' && node.subject === 'this') return named(node.asserts ? 'void' : 'boolean')
    return isNamed(node, 'this') ? self : mapChildren(node, replaced)
  }
  const reference = ({ tree, location }: TypeReference): TypeReference => ({ tree: replaced(tree), location })
  const { signature } = member
  return {
    ...member,
    type: reference(member.type),
    signature: signature && {
      ...signature,
      args: signature.args.map((arg) => ({ ...arg, type: reference(arg.type) })),
      returns: signature.returns && reference(signature.returns),
    },
  }
}
