// Questions about single nodes of a syntax tree.

import type * as ast from '@babel/types'
import { nodesIn } from '../../../babel/children.js'
import { endOf, startOf } from '../../../babel/nodes.js'
import type { SourceFile } from '../../../diagnostics/source-file.js'

export type FunctionNode =
  | ast.FunctionDeclaration
  | ast.FunctionExpression
  | ast.ArrowFunctionExpression
  | ast.ObjectMethod
  | ast.ClassMethod
  | ast.TSDeclareFunction
  | ast.TSDeclareMethod
  | ast.TSFunctionType
  | ast.TSMethodSignature

export type MaybeNode = ast.Node | null | undefined

const FUNCTION =
  /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression|\w+Method|TS(?:DeclareFunction|FunctionType|MethodSignature))$/

export function isFunction(node: MaybeNode): node is FunctionNode {
  return FUNCTION.test(node?.type ?? '')
}

export function isClass(node: MaybeNode): node is ast.Class {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression'
}

export function sourceTextOf(source: SourceFile, node: ast.Node): string {
  return source.text.slice(startOf(node), endOf(node))
}

/** The name that an identifier, a string or a dotted name spells. */
export function spelledName(node: MaybeNode): string | undefined {
  switch (node?.type) {
    case 'Identifier':
      return node.name
    case 'StringLiteral':
    case 'NumericLiteral':
      return String(node.value)
    case 'TSQualifiedName':
      return `${spelledName(node.left)}.${node.right.name}`
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const [object, key] = [
        node.object.type === 'ThisExpression' ? 'this' : referencedName(node.object),
        keyName(node),
      ]
      return object && key && `${object}.${key}`
    }
    default:
      return undefined
  }
}

/** The variable, or the dotted path from one, that an expression is. */
export function referencedName(node: MaybeNode): string | undefined {
  return node?.type.endsWith('Literal') ? undefined : spelledName(node)
}

/** The type that a reference, or an `extends` clause, names. */
export function typeNameIn(node: ast.Node): string | undefined {
  if (node.type === 'TSTypeReference') return spelledName(node.typeName)
  return node.type === 'TSExpressionWithTypeArguments' ? spelledName(node.expression) : undefined
}

/** The key of a member or of a property access, unless it is private or must be computed. */
export function keyName(node: ast.Node): string | undefined {
  const key = 'key' in node ? node.key : 'property' in node ? node.property : undefined
  return 'computed' in node && node.computed && !key?.type.endsWith('Literal') ? undefined : spelledName(key)
}

/** The type after the colon of a variable, a parameter or a property. */
export function annotationOf(node: MaybeNode): ast.TSType | undefined {
  const annotation = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
}

export function parametersOf(node: FunctionNode): ast.Node[] {
  return ('params' in node ? node.params : node.parameters).map((param) =>
    param.type === 'TSParameterProperty' ? param.parameter : param,
  )
}

/** An expression without what leaves its type as it is: `satisfies`, and assignments of it to other names. */
export function bareValue(node: MaybeNode): MaybeNode {
  if (node?.type === 'TSSatisfiesExpression') return bareValue(node.expression)
  return node?.type === 'AssignmentExpression' && node.operator === '=' ? bareValue(node.right) : node
}

/** An expression without what leaves its value as it is, such as `as T` and `Object.freeze()`. */
export function uncast(node: MaybeNode): MaybeNode {
  const bare = bareValue(node)
  if (bare?.type === 'TSAsExpression' || bare?.type === 'TSNonNullExpression' || bare?.type === 'TSTypeAssertion')
    return uncast(bare.expression)
  return isCallOf(bare, 'Object.freeze') ? uncast(bare.arguments[0]) : bare
}

/** Nothing sets `isCall`. It keeps TypeScript from taking a node that fails this test for no call at all. */
export function isCallOf(node: MaybeNode, callee: string): node is ast.CallExpression & { readonly isCall?: true } {
  return node?.type === 'CallExpression' && referencedName(node.callee) === callee
}

/** The nodes of a function's body, less those inside its inner functions and classes. */
export function ownNodesOf(body: ast.Node): ast.Node[] {
  return [...nodesIn(body, (node) => !isFunction(node) && !isClass(node))]
}
