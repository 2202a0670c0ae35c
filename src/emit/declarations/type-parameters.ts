import { freeNames } from '../../model/type-expression/traverse.js'
import { ANY, type TypeNode, type TypeParameter } from '../../model/type-expression/tree.js'
import { looksLikeTypeParameter, type TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'

/** The names such as `T` that some types use and that nothing declares. */
export function undeclaredParameters(
  index: TypeIndex,
  owner: TypeDefinition,
  trees: readonly TypeNode[],
  declared: readonly TypeParameter[],
): TypeParameter[] {
  return [...new Set(trees.flatMap(freeNames))]
    .filter((name) => looksLikeTypeParameter(name) && !index.resolve(name, owner))
    .filter((name) => !declared.some((parameter) => parameter.name === name))
    .map((name) => ({ name, default: ANY }))
}

/**
 * A type's declared type parameters, plus the undeclared ones that its properties use.
 * An undeclared one in a function member becomes a parameter of that function instead.
 */
export function parametersOfType(index: TypeIndex, definition: TypeDefinition): TypeParameter[] {
  const { type, members, typeParameters } = definition
  if (definition.kind === 'method') return []
  const held = members.filter((member) => member.kind !== 'fn' && !member.static).map((member) => member.type)
  const trees = [...(type ? [type] : []), ...definition.extends, ...held].map(({ tree }) => tree)
  return [...typeParameters, ...undeclaredParameters(index, definition, trees, typeParameters)]
}
