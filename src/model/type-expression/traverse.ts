import type { Field, Parameter, TypeNode, TypeParameter } from './tree.js'

type Visit = (child: TypeNode) => TypeNode

/** The node with each direct child replaced. If none changes it is the same node, and so keeps its spelling. */
export function mapChildren(node: TypeNode, visit: Visit): TypeNode {
  let changed = false
  const parts = mappedParts(node, (child) => {
    const result = visit(child)
    changed ||= result !== child
    return result
  })
  return changed ? ({ ...node, ...parts, text: undefined } as TypeNode) : node
}

/** Calls `visit` on a node and on everything inside it, outermost first. */
export function walk(node: TypeNode, visit: (node: TypeNode) => void): void {
  visit(node)
  mappedParts(node, (child) => {
    walk(child, visit)
    return child
  })
}

/** The names that a type refers to, less those that it binds itself and the values after `typeof`. */
export function freeNames(node: TypeNode): string[] {
  if (node.kind === 'name' && !node.args.length) return [node.name]
  const used = new Set<string>()
  const bound = new Set<string>()
  const values = new Set<TypeNode>()
  walk(node, (inner) => {
    if (inner.kind === 'name' && !values.has(inner)) used.add(inner.name)
    else if (inner.kind === 'operator' && inner.operator === 'typeof') values.add(inner.of)
    else if (inner.kind === 'infer') bound.add(inner.name)
    else if (inner.kind === 'function') for (const { name } of inner.typeParameters) bound.add(name)
    else if (inner.kind === 'object') for (const { form, name } of inner.fields) if (form === 'mapped') bound.add(name)
  })
  return [...used].filter((name) => !bound.has(name))
}

function mappedParts(node: TypeNode, visit: Visit): object | undefined {
  const optional = (child: TypeNode | undefined): TypeNode | undefined => child && visit(child)
  const parameter = (item: Parameter): Parameter => ({ ...item, type: optional(item.type) })
  switch (node.kind) {
    case 'name':
    case 'import':
      return { args: node.args.map((arg) => visit(arg)) }
    case 'union':
    case 'intersection':
      return { types: node.types.map((type) => visit(type)) }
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
