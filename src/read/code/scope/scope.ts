import type * as ast from '@babel/types'
import { startOf } from '../../../babel/nodes.js'
import type { Location } from '../../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../../diagnostics/source-file.js'
import { hasTag } from '../../jsdoc/comment.js'
import type { Typedef } from '../../jsdoc/typedefs.js'
import { commentOn } from '../syntax/comments.js'
import { annotationOf, bareValue, isClass, type MaybeNode, uncast } from '../syntax/nodes.js'
import { isJavascript } from '../syntax/parse.js'

/** The name under which a scope has its `export =` or its `module.exports`. */
export const WHOLE_MODULE = '='

/** A file or a namespace, with what it declares, imports and exports. */
export interface DeclarationScope {
  readonly kind: 'scope'
  readonly source: SourceFile
  readonly parent?: DeclarationScope
  /** The names that lead from the file to the namespace. */
  readonly path: readonly string[]
  readonly entities: Map<string, Entity>
  readonly imports: Map<string, Forward>
  readonly exports: Map<string, Forward>
  /** Each `export * from`. */
  readonly stars: Forward[]
}

/** All that a scope declares under one name. */
export interface Entity {
  readonly kind: 'entity'
  readonly name: string
  readonly scope: DeclarationScope
  /** The names that lead from the file to the entity, by which the compiler's declaration of it is found. */
  readonly path: readonly string[]
  readonly declarations: Declaration[]
  /** What is assigned to the `prototype` of a function. */
  readonly prototype: { readonly name: string; readonly declaration: Declaration }[]
  typedef?: Typedef
  namespace?: DeclarationScope
}

export interface Declaration<Node extends ast.Node = ast.Node> {
  /** A declaration, a variable's declarator, or the expression that is exported or assigned. */
  readonly node: Node
  /** The statement around the node, such as an `export`, to which the doc comment is attached. */
  readonly statement: ast.Node
  readonly keyword?: 'const' | 'let'
}

/** Where an import or an export leads. */
export interface Forward {
  /** The module that `name` is in, if it is not in this scope. */
  readonly from?: string
  /** A dotted name, or `''` for the whole module. */
  readonly name?: string
  /** The exported expression, which counts if it is no name, or the name of nothing that is declared. */
  readonly entity?: Entity
  readonly typeOnly?: boolean
  /** The nodes whose doc comments describe the export itself, and not the declaration that it leads to. */
  readonly commented?: readonly ast.Node[]
  readonly location: Location
}

export function newScope(
  source: SourceFile,
  parent?: DeclarationScope,
  path: readonly string[] = [],
): DeclarationScope {
  return { kind: 'scope', source, parent, path, entities: new Map(), imports: new Map(), exports: new Map(), stars: [] }
}

export function newEntity(scope: DeclarationScope, name: string, path = [...scope.path, name]): Entity {
  return { kind: 'entity', name, scope, path, declarations: [], prototype: [] }
}

/** The entity of a name in a scope, which is added if it is new. */
export function entityIn(scope: DeclarationScope, name: string): Entity {
  const entity = scope.entities.get(name) ?? newEntity(scope, name)
  scope.entities.set(name, entity)
  return entity
}

export function namespaceOf(entity: Entity): DeclarationScope {
  entity.namespace ??= newScope(entity.scope.source, entity.scope, entity.path)
  return entity.namespace
}

export function locate({ source }: DeclarationScope, node: ast.Node): Location {
  return source.locate(startOf(node))
}

/** The function, class or other value that a declaration gives its name. */
export function declaredValue({ node }: Declaration): MaybeNode {
  if (node.type !== 'VariableDeclarator') return bareValue(node)
  return node.id.type === 'Identifier' ? bareValue(node.init) : undefined
}

export function declaredAnnotation({ node }: Declaration): ast.TSType | undefined {
  return node.type === 'VariableDeclarator' && node.id.type === 'Identifier' ? annotationOf(node.id) : undefined
}

export function declarationsOfKind<Type extends ast.Node['type']>(
  { declarations }: Entity,
  ...types: Type[]
): Declaration<Extract<ast.Node, { type: Type }>>[] {
  return declarations.filter((item): item is Declaration<Extract<ast.Node, { type: Type }>> =>
    types.includes(item.node.type as Type),
  )
}

/** The declarations of an entity that make a value, other than an enum or a namespace. */
export function valuesOf({ declarations }: Entity): Declaration[] {
  return declarations.filter(({ node }) => !/^TS(?:Interface|TypeAlias|Enum|Module)Declaration$/.test(node.type))
}

export function classOf({ declarations }: Entity): Declaration<ast.Class> | undefined {
  for (const declaration of declarations) {
    const node = declaredValue(declaration)
    if (isClass(node) && !declaredAnnotation(declaration)) return { ...declaration, node }
  }
  return undefined
}

/** The object of literals that JSDoc's `@enum` makes an enum. */
export function jsdocEnumOf(entity: Entity): Declaration<ast.ObjectExpression> | undefined {
  const { source } = entity.scope
  const [declaration] = isJavascript(source) ? valuesOf(entity) : []
  const node = declaration && uncast(declaredValue(declaration))
  if (!declaration || node?.type !== 'ObjectExpression' || !hasTag(commentOn(source, [declaration.statement]), 'enum'))
    return undefined
  const isLiteral = (item: ast.Node): boolean =>
    item.type === 'ObjectProperty' &&
    !item.computed &&
    /^(?:(?:String|Numeric)Literal|(?:Una|Bina)ryExpression)$/.test(item.value.type)
  return node.properties.every(isLiteral) ? { ...declaration, node } : undefined
}

export function isEnum(entity: Entity): boolean {
  return declarationsOfKind(entity, 'TSEnumDeclaration').length > 0 || !!jsdocEnumOf(entity)
}

export function isType(entity: Entity): boolean {
  const declared = declarationsOfKind(entity, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration')
  return declared.length > 0 || isEnum(entity) || !!entity.typedef || !!classOf(entity) || entity.prototype.length > 0
}

/** Whether an entity's value is the object literal whose properties make its namespace. */
export function isGroupingObject(entity: Entity): boolean {
  const isDeclared = declarationsOfKind(entity, 'TSModuleDeclaration').length > 0
  return !!entity.namespace && !isDeclared && valuesOf(entity).some(isUntypedObject)
}

export function isOnlyNamespace(entity: Entity): boolean {
  return !!entity.namespace && !isType(entity) && (!valuesOf(entity).length || isGroupingObject(entity))
}

function isUntypedObject(declaration: Declaration): boolean {
  return !declaredAnnotation(declaration) && uncast(declaredValue(declaration))?.type === 'ObjectExpression'
}
