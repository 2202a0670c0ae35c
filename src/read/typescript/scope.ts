import path from 'node:path'
import type * as ast from '@babel/types'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { isDeclarationFile, parseTypescript, spelledName } from './parse.js'

/** A file or a namespace, with what it declares, imports and exports. */
export interface DeclarationScope {
  readonly kind: 'scope'
  readonly source: SourceFile
  readonly parent?: DeclarationScope
  readonly entities: Map<string, Entity>
  readonly imports: Map<string, Forward>
  /** The exports by name. An `export =` is under the name `=`. */
  readonly exports: Map<string, Forward>
  /** Each `export * from`. */
  readonly stars: Forward[]
  /** Additions to the global scope or to other modules, and exports that have no name to go by. */
  readonly strays: ast.Node[]
}

/** All that a scope declares under one name. */
export interface Entity {
  readonly kind: 'entity'
  readonly name: string
  readonly scope: DeclarationScope
  readonly declarations: Declaration[]
  namespace?: DeclarationScope
}

export interface Declaration<Node extends ast.Node = ast.Node> {
  readonly node: Node
  /** The statement around the node, such as an `export`, to which the doc comment is attached. */
  readonly statement: ast.Node
}

/**
 * Where an import or an export leads: to a dotted name in this scope or in the module `from`. `''` is the whole module.
 */
export interface Forward {
  readonly from?: string
  readonly name: string
  readonly node: ast.Node
}

/** A file's scope, and whether it is a script, whose declarations are global. */
export function scopeOfFile(source: SourceFile): { scope: DeclarationScope; isScript: boolean } {
  const scope = newScope(source)
  const { body } = parseTypescript(source)
  const isScript = !body.some(({ type }) => /^(Import|ScopeExport|TSExport|TSImport)/.test(type))
  // In a script, `declare module` defines a module, so its body is read. In a module, it only adds to another one.
  const statements = body.flatMap((node) =>
    isScript && isAmbientModule(node) && node.body?.type === 'TSModuleBlock' ? node.body.body : node,
  )
  bind(scope, statements, isDeclarationFile(source) || isScript)
  return { scope, isScript }
}

function newScope(source: SourceFile, parent?: DeclarationScope): DeclarationScope {
  return {
    kind: 'scope',
    source,
    parent,
    entities: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    strays: [],
  }
}

function isAmbientModule(node: ast.Node): node is ast.TSModuleDeclaration {
  return node.type === 'TSModuleDeclaration' && (node.kind === 'global' || node.id.type === 'StringLiteral')
}

function bind(scope: DeclarationScope, statements: readonly ast.Statement[], isAmbient: boolean): void {
  // Ambient code exports all that it declares, unless it lists its exports.
  const exportsAll = isAmbient && !statements.some(listsExports)
  for (const statement of statements) {
    const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined
    for (const name of declare(scope, declared ?? statement, statement, isAmbient)) {
      if ((declared || exportsAll) && !scope.exports.has(name)) scope.exports.set(name, { name, node: statement })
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
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap((each) => declare(scope, each, statement, isAmbient))
  const name = ('id' in node && spelledName(node.id)) || unnamed
  if (node.type === 'TSImportEqualsDeclaration' || node.type === 'TSNamespaceExportDeclaration') return []
  if (!name || isAmbientModule(node)) {
    if (name || (node.type === 'VariableDeclarator' && statement.type === 'ExportNamedDeclaration'))
      scope.strays.push(node)
    return []
  }
  const entity: Entity = scope.entities.get(name) ?? { kind: 'entity', name, scope, declarations: [] }
  scope.entities.set(name, entity)
  entity.declarations.push({ node, statement })
  bindNamespace(entity, node, isAmbient)
  return [name]
}

function bindNamespace(entity: Entity, node: ast.Node, isAmbient: boolean): void {
  if (node.type !== 'TSModuleDeclaration' || !node.body) return
  entity.namespace ??= newScope(entity.scope.source, entity.scope)
  // In `namespace a.b {}`, the body of `a` is `b`.
  if (node.body.type === 'TSModuleBlock') bind(entity.namespace, node.body.body, isAmbient || !!node.declare)
  else bind(entity.namespace, [node.body], true)
}

function bindImports({ source, imports, exports }: DeclarationScope, node: ast.Statement): void {
  if (node.type === 'ImportDeclaration') {
    for (const specifier of node.specifiers) {
      const name =
        specifier.type === 'ImportSpecifier'
          ? spelledName(specifier.imported)
          : specifier.type === 'ImportDefaultSpecifier'
            ? 'default'
            : ''
      imports.set(specifier.local.name, { from: node.source.value, name: name ?? '', node })
    }
  } else if (node.type === 'TSNamespaceExportDeclaration') {
    imports.set(node.id.name, { from: `./${path.posix.basename(source.path)}`, name: '', node })
  } else if (node.type === 'TSImportEqualsDeclaration') {
    const { id, moduleReference: target } = node
    const from = target.type === 'TSExternalModuleReference' ? target.expression.value : undefined
    imports.set(id.name, { from, name: spelledName(target) ?? '', node })
    if (node.isExport) exports.set(id.name, { name: id.name, node })
  }
}

function bindExports(scope: DeclarationScope, node: ast.Statement, isAmbient: boolean): void {
  if (node.type === 'ExportAllDeclaration') scope.stars.push({ from: node.source.value, name: '', node })
  else if (node.type === 'ExportNamedDeclaration') {
    for (const specifier of node.specifiers) {
      const name = specifier.type === 'ExportSpecifier' ? spelledName(specifier.local) : ''
      scope.exports.set(spelledName(specifier.exported) ?? '', {
        from: node.source?.value,
        name: name ?? '',
        node: specifier,
      })
    }
  } else if (node.type === 'ExportDefaultDeclaration' || node.type === 'TSExportAssignment') {
    const [key, value] = node.type === 'TSExportAssignment' ? ['=', node.expression] : ['default', node.declaration]
    const name = spelledName(value) ?? declare(scope, value, node, isAmbient, 'default')[0]
    if (name) scope.exports.set(key, { name, node })
  }
}
