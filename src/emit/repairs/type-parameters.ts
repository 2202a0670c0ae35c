import { memoize } from '../../js-utils/memoize.js'
import { definesType } from '../../model/schema-queries.js'
import { freeNames, mapFreeNames } from '../../model/type-expression/traverse.js'
import { ANY, type TypeNode, type TypeParameter } from '../../model/type-expression/tree.js'
import { looksLikeTypeParameter, type TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'

/** The least and the most type arguments that a type takes. */
type Arity = readonly [least: number, most: number]

/** The names such as `T` that some types use and that nothing declares. */
export function undeclaredParameters(
  index: TypeIndex,
  owner: TypeDefinition,
  trees: readonly TypeNode[],
  declared: readonly TypeParameter[],
): TypeParameter[] {
  const names = new Set<string>()
  for (const tree of trees) for (const name of freeNames(tree)) if (looksLikeTypeParameter(name)) names.add(name)
  return [...names]
    .filter((name) => !index.resolve(name, owner) && !declared.some((parameter) => parameter.name === name))
    .map((name) => ({ name, default: ANY }))
}

/** A type with `any` for each name such as `T`, for a place that can declare no type parameters. */
export function withoutUndeclared(index: TypeIndex, owner: TypeDefinition, tree: TypeNode): TypeNode {
  const unbound = undeclaredParameters(index, owner, [tree], []).map(({ name }) => name)
  return mapFreeNames(tree, ({ name }) => (unbound.includes(name) ? ANY : undefined))
}

const parametersIn = memoize((index: TypeIndex) =>
  memoize((definition: TypeDefinition): readonly TypeParameter[] => {
    const { type, members, typeParameters } = definition
    if (!definesType(definition)) return []
    const held = members.filter((member) => member.kind !== 'fn' && !member.static).map((member) => member.type)
    const trees = [...(type ? [type] : []), ...definition.extends, ...held].map(({ tree }) => tree)
    return validTypeParameters([...typeParameters, ...undeclaredParameters(index, definition, trees, typeParameters)])
  }),
)

/**
 * A type's declared type parameters, plus the undeclared ones that its properties use.
 * An undeclared one in a function member becomes a parameter of that function instead.
 */
export function parametersOfType(index: TypeIndex, definition: TypeDefinition): readonly TypeParameter[] {
  return parametersIn(index)(definition)
}

/** Type parameters with no name twice, and with a default for each that follows one that has a default. */
export function validTypeParameters(parameters: readonly TypeParameter[]): readonly TypeParameter[] {
  if (parameters.length < 2) return parameters
  const firstDefault = parameters.findIndex((parameter) => parameter.default)
  const valid = parameters.flatMap((parameter, at) => {
    if (parameters.findIndex(({ name }) => name === parameter.name) < at) return []
    return firstDefault >= 0 && at > firstDefault && !parameter.default ? { ...parameter, default: ANY } : parameter
  })
  return parameters.every((parameter, at) => parameter === valid[at]) ? parameters : valid
}

export function arityOf(parameters: readonly TypeParameter[]): Arity {
  return [parameters.findLastIndex((parameter) => !parameter.default) + 1, parameters.length]
}

/** Pads or cuts type arguments to the count that TypeScript demands. Closure accepts too few and too many. */
export function fitted(args: readonly TypeNode[], arity: Arity | undefined, any = ANY): readonly TypeNode[] {
  if (!arity) return args
  const [least, most] = arity
  return args.length < least ? [...args, ...Array<TypeNode>(least - args.length).fill(any)] : args.slice(0, most)
}
