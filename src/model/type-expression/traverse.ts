import { memoize } from '../../js-utils/memoize.js'
import { childrenOf, withChildren } from './children.js'
import type { TypeNode } from './tree.js'

type Visit = (child: TypeNode) => TypeNode

/** The node with each direct child replaced. If none changes it is the same node, and so keeps its spelling. */
export function mapChildren(node: TypeNode, visit: Visit): TypeNode {
  const children = childrenOf(node)
  let mapped: TypeNode[] | undefined
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as TypeNode
    const result = visit(child)
    if (result !== child) mapped ??= children.slice(0, index)
    mapped?.push(result)
  }
  return mapped ? withChildren(node, mapped) : node
}

export type NameNode = Extract<TypeNode, { kind: 'name' }>
type VisitName = (name: NameNode, isValue: boolean) => TypeNode | undefined

/**
 * The type with each name that it does not bind itself replaced, innermost first.
 * A name after `typeof` is a value, and what `visit` gives for it replaces the `typeof` too.
 */
export function mapFreeNames(node: TypeNode, visit: VisitName, bound: readonly string[] = []): TypeNode {
  return mapFree(node, visit, within(isNeverBound, bound))
}

function mapFree(node: TypeNode, visit: VisitName, outer: IsBound): TypeNode {
  if (node.kind === 'operator' && node.operator === 'typeof' && node.of.kind === 'name')
    return outer(`typeof ${node.of.name.split('.')[0]}`) ? node : (visit(node.of, true) ?? node)
  const mapped = node.kind === 'name' && !node.args.length ? node : mapFreeInside(node, visit, outer)
  return (mapped.kind === 'name' && !outer(mapped.name) && visit(mapped, false)) || mapped
}

function mapFreeInside(node: TypeNode, visit: VisitName, outer: IsBound): TypeNode {
  const scope = within(outer, namesBoundBy(node))
  return mapChildren(node, (child) => mapFree(child, visit, scope))
}

/** Says whether a name is declared by the type around it, as a type parameter is. */
type IsBound = (name: string) => boolean

const isNeverBound: IsBound = () => false

function within(outer: IsBound, names: readonly string[]): IsBound {
  if (!names.length) return outer
  const own = new Set(names)
  return (name) => own.has(name) || outer(name)
}

/** The names that a type refers to, less those that it binds itself and the values after `typeof`. */
export const freeNames = memoize((node: TypeNode): readonly string[] => {
  const names = new Set<string>()
  mapFreeNames(node, ({ name }, isValue) => {
    if (!isValue) names.add(name)
    return undefined
  })
  return [...names]
})

/** The type variables that a node declares, and its parameters as `typeof name`. */
function namesBoundBy(node: TypeNode): string[] {
  if (node.kind === 'function')
    return [...node.typeParameters.map(({ name }) => name), ...node.params.map(({ name }) => `typeof ${name}`)]
  if (node.kind === 'object') return node.fields.filter(({ form }) => form === 'mapped').map(({ name }) => name)
  return node.kind === 'conditional' ? inferredIn(node.against) : []
}

/** The names that `infer` declares in a type. */
export function inferredIn(node: TypeNode): string[] {
  return [...(node.kind === 'infer' ? [node.name] : []), ...childrenOf(node).flatMap(inferredIn)]
}
