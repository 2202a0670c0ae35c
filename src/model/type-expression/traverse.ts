import { memoize } from '../../source/memoize.js'
import type { Field, Parameter, TypeNode, TypeParameter } from './tree.js'

type Visit = (child: TypeNode) => TypeNode

/** The node with each direct child replaced. If none changes it is the same node, and so keeps its spelling. */
export function mapChildren(node: TypeNode, visit: Visit): TypeNode {
  if (node.kind === 'name' && !node.args.length) return node
  let changed = false
  const parts = mappedParts(node, (child) => {
    const result = visit(child)
    changed ||= result !== child
    return result
  })
  return changed ? Object.assign({}, node, parts, { text: undefined }) : node
}

/** Calls `visit` on a node and on everything inside it, outermost first. */
export function walk(node: TypeNode, visit: (node: TypeNode) => void): void {
  visit(node)
  mappedParts(node, (child) => {
    walk(child, visit)
    return child
  })
}

export type NameNode = Extract<TypeNode, { kind: 'name' }>

/**
 * The type with each name that it does not bind itself replaced, innermost first.
 * A name after `typeof` is a value, and what `visit` gives for it replaces the `typeof` too.
 */
export function mapFreeNames(
  node: TypeNode,
  visit: (name: NameNode, isValue: boolean) => TypeNode | undefined,
  bound: readonly string[] = [],
): TypeNode {
  const map = (inner: TypeNode, outer: Scope): TypeNode => {
    if (inner.kind === 'operator' && inner.operator === 'typeof' && inner.of.kind === 'name')
      return outer(`typeof ${inner.of.name.split('.')[0]}`) ? inner : (visit(inner.of, true) ?? inner)
    const scope = within(outer, namesBoundBy(inner))
    const mapped = mapChildren(inner, (child) => map(child, scope))
    return (mapped.kind === 'name' && !outer(mapped.name) && visit(mapped, false)) || mapped
  }
  return map(
    node,
    within(() => false, bound),
  )
}

/** Whether a name is bound. */
type Scope = (name: string) => boolean

function within(outer: Scope, names: readonly string[]): Scope {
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
  const inferred: string[] = []
  if (node.kind === 'conditional') walk(node.against, (inner) => inner.kind === 'infer' && inferred.push(inner.name))
  return inferred
}

function mappedParts(node: TypeNode, visit: Visit): object | undefined {
  const optional = (child: TypeNode | undefined): TypeNode | undefined => child && visit(child)
  const parameter = (item: Parameter): Parameter => {
    const type = optional(item.type)
    return type === item.type ? item : { ...item, type }
  }
  switch (node.kind) {
    case 'name':
    case 'import':
      return { args: node.args.map((arg) => visit(arg)) }
    case 'union':
    case 'intersection':
      return { types: node.types.map((type) => visit(type)) }
    case 'literal':
      return node.gaps && { gaps: node.gaps.map(({ type, after }) => ({ type: visit(type), after })) }
    case 'indexed':
      return { of: visit(node.of), index: visit(node.index) }
    case 'tuple':
      return { items: node.items.map(parameter) }
    case 'infer':
      return { constraint: optional(node.constraint) }
    case 'object':
      return {
        fields: node.fields.map(
          (field): Field => ({
            ...field,
            key: optional(field.key),
            renamed: optional(field.renamed),
            type: optional(field.type),
          }),
        ),
      }
    case 'conditional':
      return {
        check: visit(node.check),
        against: visit(node.against),
        whenTrue: visit(node.whenTrue),
        whenFalse: visit(node.whenFalse),
      }
    case 'function':
      return {
        typeParameters: node.typeParameters.map(
          (item): TypeParameter => ({
            ...item,
            constraint: optional(item.constraint),
            default: optional(item.default),
          }),
        ),
        params: node.params.map(parameter),
        returns: optional(node.returns),
      }
    default:
      return 'of' in node ? { of: optional(node.of) } : undefined
  }
}
