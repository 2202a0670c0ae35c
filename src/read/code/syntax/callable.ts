// One form for a function, whether a declaration, a type or the compiler describes it. Its names are still the code's.
import type * as ast from '@babel/types'
import type { SourceFile } from '../../../diagnostics/source-file.js'
import type { FunctionType, Parameter, TypeParameter } from '../../../model/type-expression/tree.js'
import { annotationOf, type FunctionNode, type MaybeNode, parametersOf, spelledName } from './nodes.js'
import { writtenTypeAt } from './value-types.js'

export interface Callable extends FunctionType {
  readonly params: readonly CallableParameter[]
}

export interface CallableParameter extends Parameter {
  /** The identifier or the pattern, with its annotation. */
  readonly node?: ast.Node
  /** The expression after `=`. */
  readonly value?: ast.Node
}

/** A function with those of its types that are written in its own syntax. */
export function callableOf(source: SourceFile, node: FunctionNode): Callable {
  return {
    kind: 'function',
    style: 'arrow',
    isNew: false,
    typeParameters: typeParametersOf(source, node),
    params: parametersOf(node).map((param) => parameterOf(source, param)),
    returns: writtenTypeAt(source, resultAnnotationOf(node)),
  }
}

function resultAnnotationOf(node: FunctionNode): ast.TSType | undefined {
  const annotation = 'params' in node ? node.returnType : node.typeAnnotation
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
}

export function typeParametersOf(source: SourceFile, node: { readonly typeParameters?: MaybeNode }): TypeParameter[] {
  const params = node.typeParameters?.type === 'TSTypeParameterDeclaration' ? node.typeParameters.params : []
  return params.map((param) => ({
    name: param.name,
    ...(param.const && { isConst: true }),
    constraint: writtenTypeAt(source, param.constraint),
    default: writtenTypeAt(source, param.default),
  }))
}

function parameterOf(source: SourceFile, param: ast.Node): CallableParameter {
  const [node, value] = param.type === 'AssignmentPattern' ? [param.left, param.right] : [param]
  return {
    name: spelledName(node.type === 'RestElement' ? node.argument : node),
    type: writtenTypeAt(source, annotationOf(node)),
    optional: !!value || ('optional' in node && !!node.optional),
    rest: node.type === 'RestElement',
    node,
    value,
  }
}
