import { type Field, NO_TYPES, type Parameter, type TypeNode, type TypeParameter } from './tree.js'

/** The types that stand directly inside a node. */
export function childrenOf(node: TypeNode): readonly TypeNode[] {
  switch (node.kind) {
    case 'name':
    case 'import':
      return node.args
    case 'union':
    case 'intersection':
      return node.types
    case 'function': {
      const children: (TypeNode | undefined)[] = []
      for (const item of node.typeParameters) children.push(item.constraint, item.default)
      for (const { type } of node.params) children.push(type)
      children.push(node.returns)
      return present(children)
    }
    case 'object':
      return present(node.fields.flatMap(({ key, renamed, type }) => [key, renamed, type]))
    case 'tuple':
      return present(node.items.map(({ type }) => type))
    case 'literal':
      return node.gaps?.map(({ type }) => type) ?? NO_TYPES
    case 'indexed':
      return [node.of, node.index]
    case 'infer':
      return present([node.constraint])
    case 'conditional':
      return [node.check, node.against, node.whenTrue, node.whenFalse]
    default:
      return 'of' in node && node.of ? [node.of] : NO_TYPES
  }
}

/** A node with other children, given in the order of `childrenOf`, and so without its spelling. */
export function withChildren(node: TypeNode, children: readonly TypeNode[]): TypeNode {
  const text = undefined
  let index = 0
  const next = <Child extends TypeNode | undefined>(old: Child): Child => (old && children[index++]) as Child
  const parameter = (item: Parameter): Parameter => {
    const type = next(item.type)
    return type === item.type ? item : { ...item, type }
  }
  switch (node.kind) {
    case 'name':
      return { kind: node.kind, name: node.name, args: children, text }
    case 'import':
      return { ...node, args: children, text }
    case 'union':
    case 'intersection':
      return { kind: node.kind, types: children, text }
    case 'function': {
      const typeParameters = node.typeParameters.map(
        (item): TypeParameter => ({ ...item, constraint: next(item.constraint), default: next(item.default) }),
      )
      return { ...node, typeParameters, params: node.params.map(parameter), returns: next(node.returns), text }
    }
    case 'object': {
      const fields = node.fields.map(
        (field): Field => ({ ...field, key: next(field.key), renamed: next(field.renamed), type: next(field.type) }),
      )
      return { kind: node.kind, fields, text }
    }
    case 'tuple':
      return { kind: node.kind, items: node.items.map(parameter), text }
    case 'literal':
      return { ...node, gaps: node.gaps?.map(({ type, after }) => ({ type: next(type), after })), text }
    case 'indexed':
      return { kind: node.kind, of: next(node.of), index: next(node.index), text }
    case 'infer':
      return { ...node, constraint: next(node.constraint), text }
    case 'conditional': {
      const [check, against] = [next(node.check), next(node.against)]
      return { kind: node.kind, check, against, whenTrue: next(node.whenTrue), whenFalse: next(node.whenFalse), text }
    }
    case 'operator':
    case 'predicate':
      return { ...node, of: next(node.of as TypeNode), text }
    default:
      return 'of' in node ? { kind: node.kind, of: next(node.of), text } : ({ ...node, text } as TypeNode)
  }
}

function present(nodes: readonly (TypeNode | undefined)[]): TypeNode[] {
  return nodes.filter((node) => node !== undefined)
}
