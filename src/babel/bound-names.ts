import type { Node } from '@babel/types'

/** The variables that a declaration makes, or that a pattern assigns. */
export function boundNames(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'ObjectPattern':
      return node.properties.flatMap((part) => boundNames(part.type === 'ObjectProperty' ? part.value : part))
    case 'ArrayPattern':
      return node.elements.flatMap(boundNames)
    case 'AssignmentPattern':
      return boundNames(node.left)
    case 'RestElement':
      return boundNames(node.argument)
    case 'TSParameterProperty':
      return boundNames(node.parameter)
    case 'VariableDeclaration':
      return node.declare ? [] : node.declarations.flatMap(({ id }) => boundNames(id))
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name)
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration?.type.endsWith('Declaration') ? boundNames(node.declaration) : []
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSImportEqualsDeclaration':
      return 'declare' in node && node.declare ? [] : boundNames(node.id)
    case 'TSModuleDeclaration': {
      // A namespace that holds only types makes no variable, because TypeScript erases it.
      const members: (Node | null | undefined)[] = node.body?.type === 'TSModuleBlock' ? node.body.body : [node.body]
      return !node.declare && members.some((member) => boundNames(member).length) ? boundNames(node.id) : []
    }
    default:
      return []
  }
}
