import type * as ast from '@babel/types'
import { isNamed, named, type TypeNode, type TypeParameter } from '../../model/type-expression/tree.js'
import type { Signature, SignatureArgument, TypeReference } from '../../model/types.js'
import { codeSpan } from '../../text/text.js'
import { partsOf } from '../jsdoc/tag-parts.js'
import { withTags } from '../jsdoc/tag-prose.js'
import { PARAMETER_TAGS } from '../jsdoc/tag-types.js'
import { docsOf } from './docs.js'
import { locate, type ReadingSite, warn } from './migration.js'
import { sourceTextOf, spelledName } from './parse.js'
import { typeAt } from './references.js'
import { annotationOf, type FunctionNode, typeOfValue } from './values.js'

type Generic = { readonly typeParameters?: ast.Node | null }

/** A declaration's type parameters, and the site inside it, where they are in scope. */
export function enterGeneric(
  outer: ReadingSite,
  { typeParameters: list }: Generic,
): { site: ReadingSite; typeParameters: TypeParameter[] } {
  const params = list?.type === 'TSTypeParameterDeclaration' ? list.params : []
  const site = { ...outer, bound: [...outer.bound, ...params.map(({ name }) => name)] }
  const treeAt = (node: ast.Node | null | undefined): TypeNode | undefined =>
    node ? typeAt(site, node).tree : undefined
  const typeParameters = params.map((param) => ({
    name: param.name,
    isConst: param.const || undefined,
    constraint: treeAt(param.constraint),
    default: treeAt(param.default),
  }))
  return { site, typeParameters }
}

/** A function's signature and description. `commented` is the node that has its comment. */
export function readFunction(
  outer: ReadingSite,
  node: FunctionNode,
  commented: ast.Node,
): { signature: Signature; description: string } {
  const params = parametersOf(node)
  const names = params.map(parameterName)
  const { site, typeParameters } = enterGeneric(
    { ...outer, bound: [...outer.bound, ...names.map((name) => `typeof ${name}`)] },
    node,
  )
  const { description, tags } = docsOf(site, commented)
  const nameOfTag = (tag: (typeof tags)[number]): string =>
    PARAMETER_TAGS.includes(tag.name) ? partsOf(tag.text).name.replace(/^\.\.\./, '') : ''
  const described = new Map(tags.map((tag) => [nameOfTag(tag), partsOf(tag.text).description]))
  const args = params.map((param, index) => argumentOf(site, param, names[index] ?? '', described))
  const signature = { typeParameters, args, ...resultOf(site, node) }
  return {
    signature,
    description: withTags(
      description,
      tags.filter((tag) => !names.includes(nameOfTag(tag))),
    ),
  }
}

/** Whether a rest parameter's type is more than a list of one type, as with a tuple, which `<arg>` cannot say. */
export function hasTupleRest(node: FunctionNode): boolean {
  return parametersOf(node).some((param) => {
    const type = param.type === 'RestElement' && annotationOf(param)
    return type && !elementOf(type)
  })
}

/** The type that a node is annotated with, or else that of its value, or else any, with a warning. */
export function declaredType(site: ReadingSite, node: ast.Node, name: string, value?: ast.Node | null): TypeReference {
  const annotation = annotationOf(node)
  if (annotation) return typeAt(site, annotation)
  const text = value?.type === 'NewExpression' ? constructed(site, value) : typeOfValue(value)
  if (!text) warn(site, node, `The type of "${name}" becomes any: it is not written out.`)
  return typeAt(site, node, text ?? 'any')
}

export function parametersOf(node: FunctionNode): ast.Node[] {
  return ('params' in node ? node.params : node.parameters).map((param) =>
    param.type === 'TSParameterProperty' ? param.parameter : param,
  )
}

function constructed({ scope }: ReadingSite, { callee, typeParameters }: ast.NewExpression): string | undefined {
  const name = spelledName(callee)
  return name && name + (typeParameters ? sourceTextOf(scope.source, typeParameters) : '')
}

function parameterName(param: ast.Node, index: number): string {
  const pattern =
    param.type === 'AssignmentPattern' ? param.left : param.type === 'RestElement' ? param.argument : param
  return spelledName(pattern) ?? `arg${index}`
}

function argumentOf(
  site: ReadingSite,
  param: ast.Node,
  name: string,
  described: ReadonlyMap<string, string>,
): SignatureArgument {
  const [target, value] = param.type === 'AssignmentPattern' ? [param.left, param.right] : [param]
  const rest = param.type === 'RestElement'
  const fallback = value ? `Default ${codeSpan(sourceTextOf(site.scope.source, value).replace(/\s+/g, ' '))}.` : ''
  return {
    name,
    description: `${described.get(name) ?? ''} ${fallback}`.trim(),
    type: rest ? restType(site, param, name) : declaredType(site, target, name, value),
    optional: !!value || ('optional' in param && !!param.optional),
    rest,
    location: locate(site, param),
  }
}

function restType(site: ReadingSite, param: ast.Node, name: string): TypeReference {
  const annotation = annotationOf(param)
  const element = annotation && elementOf(annotation)
  if (element) return typeAt(site, element)
  const whole = declaredType(site, param, name)
  if (!annotation) return whole
  warn(site, param, `The order of the values in "...${name}" is left out: a rest argument has one type for them all.`)
  return { ...whole, tree: { kind: 'indexed', of: whole.tree, index: named('number') } }
}

function elementOf(list: ast.TSType): ast.TSType | undefined {
  if (list.type === 'TSAnyKeyword') return list
  if (list.type === 'TSArrayType') return list.elementType
  if (list.type === 'TSTypeOperator' && list.operator === 'readonly') return elementOf(list.typeAnnotation)
  const isArray = list.type === 'TSTypeReference' && /^(Readonly)?Array$/.test(spelledName(list.typeName) ?? '')
  return isArray ? list.typeParameters?.params[0] : undefined
}

function resultOf(site: ReadingSite, node: FunctionNode): Pick<Signature, 'returns' | 'async'> {
  const async = 'async' in node && !!node.async && !node.generator
  const annotation = 'params' in node ? node.returnType : node.typeAnnotation
  if (annotation?.type === 'TSTypeAnnotation') {
    const returns = typeAt(site, annotation.typeAnnotation)
    const { tree } = returns
    const promised = async && tree.kind === 'name' && isNamed(tree, 'Promise') ? tree.args[0] : undefined
    return promised ? { async, returns: { ...returns, tree: promised } } : { async: false, returns }
  }
  if (!('body' in node) || ('kind' in node && node.kind === 'constructor')) return { async }
  const mayGiveValue =
    node.body.type !== 'BlockStatement' || /\b(return|yield)\b/.test(sourceTextOf(site.scope.source, node.body))
  if (!mayGiveValue) return { async, returns: typeAt(site, node, 'void') }
  warn(site, node, 'The result of this function becomes any: its type is not written out.')
  return { async }
}
