// Binds declarations, and the imports and exports of ES modules and of TypeScript.
import type * as ast from '@babel/types'
import { boundNames } from '../../../babel/bound-names.js'
import { spelledName } from '../syntax/nodes.js'
import { isJavascript } from '../syntax/parse.js'
import { bindRequire, exportValue } from './bind-values.js'
import { type DeclarationScope, entityIn, locate, namespaceOf, WHOLE_MODULE } from './scope.js'

const DECLARATION = /^(?:(?:Function|Class|TS(?:Interface|TypeAlias|Enum|Module))Declaration|TSDeclareFunction)$/

export function isAmbientModule(node: ast.Node): boolean {
  return node.type === 'TSModuleDeclaration' && (node.kind === 'global' || node.id.type === 'StringLiteral')
}

export function bindStatements(
  scope: DeclarationScope,
  statements: readonly ast.Statement[],
  isAmbient: boolean,
): void {
  // Ambient code exports all that it declares, unless it lists its exports.
  const exportsAll = isAmbient && !statements.some(listsExports)
  for (const statement of statements) {
    const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined
    for (const name of declare(scope, declared ?? statement, statement, isAmbient)) {
      if ((declared || exportsAll) && !scope.exports.has(name))
        scope.exports.set(name, { name, location: locate(scope, statement) })
    }
    bindImports(scope, statement)
    bindExports(scope, statement, isAmbient)
  }
}

function listsExports(statement: ast.Statement): boolean {
  if (statement.type === 'ExportNamedDeclaration') return !statement.declaration
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration.type === 'Identifier'
  return statement.type === 'TSExportAssignment' || statement.type === 'ExportAllDeclaration'
}

/** Adds what a node declares to a scope, and returns the names. */
function declare(
  scope: DeclarationScope,
  node: ast.Node,
  statement: ast.Node,
  isAmbient: boolean,
  unnamed?: string,
): string[] {
  if (node.type === 'VariableDeclaration') {
    const keyword = node.kind === 'let' || node.kind === 'var' ? 'let' : 'const'
    return node.declarations.flatMap((declarator) => {
      const names = boundNames(declarator.id)
      if (isJavascript(scope.source) && bindRequire(scope, declarator)) return names
      for (const name of names) entityIn(scope, name).declarations.push({ node: declarator, statement, keyword })
      return names
    })
  }
  const name = ('id' in node && spelledName(node.id)) || unnamed
  if (!name || !DECLARATION.test(node.type) || isAmbientModule(node)) return []
  const entity = entityIn(scope, name)
  entity.declarations.push({ node, statement })
  if (node.type === 'TSModuleDeclaration' && node.body) {
    // In `namespace a.b {}`, the body of `a` is `b`.
    if (node.body.type === 'TSModuleBlock')
      bindStatements(namespaceOf(entity), node.body.body, isAmbient || !!node.declare)
    else bindStatements(namespaceOf(entity), [node.body], true)
  }
  return [name]
}

function bindImports(scope: DeclarationScope, node: ast.Statement): void {
  const { source, imports, exports } = scope
  if (node.type === 'ImportDeclaration') {
    for (const specifier of node.specifiers) {
      const isNamed = specifier.type === 'ImportSpecifier'
      imports.set(specifier.local.name, {
        from: node.source.value,
        name: isNamed
          ? (spelledName(specifier.imported) ?? '')
          : specifier.type === 'ImportDefaultSpecifier'
            ? 'default'
            : '',
        typeOnly: node.importKind === 'type' || (isNamed && specifier.importKind === 'type'),
        location: locate(scope, specifier),
      })
    }
  } else if (node.type === 'TSNamespaceExportDeclaration') {
    if (!scope.entities.has(node.id.name))
      imports.set(node.id.name, {
        from: source.path.replace(/^(?:.*\/)?/, './'),
        name: '',
        location: locate(scope, node),
      })
  } else if (node.type === 'TSImportEqualsDeclaration') {
    const { id, moduleReference: target } = node
    const from = target.type === 'TSExternalModuleReference' ? target.expression.value : undefined
    imports.set(id.name, { from, name: spelledName(target) ?? '', location: locate(scope, node) })
    if (node.isExport) exports.set(id.name, { name: id.name, commented: [node], location: locate(scope, node) })
  }
}

function bindExports(scope: DeclarationScope, node: ast.Statement, isAmbient: boolean): void {
  if (node.type === 'ExportAllDeclaration') {
    const typeOnly = node.exportKind === 'type'
    scope.stars.push({ from: node.source.value, name: '', typeOnly, commented: [node], location: locate(scope, node) })
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const specifier of node.specifiers) {
      const isNamed = specifier.type === 'ExportSpecifier'
      scope.exports.set(spelledName(specifier.exported) ?? '', {
        from: node.source?.value,
        name: isNamed ? (spelledName(specifier.local) ?? '') : '',
        typeOnly: node.exportKind === 'type' || (isNamed && specifier.exportKind === 'type'),
        // A comment above a list of several names is a heading, and describes none of them.
        commented: node.specifiers.length > 1 ? [specifier] : [node, specifier],
        location: locate(scope, specifier),
      })
    }
  } else if (node.type === 'TSExportAssignment') {
    exportValue(scope, WHOLE_MODULE, node.expression, node)
  } else if (node.type === 'ExportDefaultDeclaration') {
    const value = node.declaration
    const isDeclaration = DECLARATION.test(value.type)
    const [name] = isDeclaration ? declare(scope, value, node, isAmbient, 'default') : []
    if (name) scope.exports.set('default', { name, location: locate(scope, node) })
    else exportValue(scope, 'default', value, node)
  }
}
