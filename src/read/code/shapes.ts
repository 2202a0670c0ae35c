// Reads classes, interfaces and aliases.
import type * as ast from '@babel/types'
import { makeDefinition } from '../../model/build.js'
import type { TypeNode } from '../../model/type-expression/tree.js'
import type { TypeDefinition } from '../../model/types.js'
import { codeSpan } from '../../text/text.js'
import { type DocComment, tagsNamed } from '../jsdoc/comment.js'
import { documentationOf } from '../jsdoc/documentation.js'
import { PARAMETER_TAGS, RESULT_TAGS, typeParametersOfTag } from '../jsdoc/tag-types.js'
import { operandsOf } from './alias-operands.js'
import { THROWS_TAGS } from './functions/results.js'
import {
  assignedProperties,
  declaredMembers,
  hasFlag,
  isPrivateMember,
  type MemberSource,
  prototypeMembers,
} from './member-sources.js'
import { readMembers } from './members.js'
import { withNestedDocs } from './nested-docs.js'
import { jobAt, type ReadingSite, withBound } from './reading.js'
import { resolveType, resolveTypeParameters } from './references.js'
import { classOf, declarationsOfKind, declaredValue, type Entity, isType, locate, valuesOf } from './scope/scope.js'
import { typeParametersOf } from './syntax/callable.js'
import { commentOn, joinComments } from './syntax/comments.js'
import { type FunctionNode, isClass, isFunction, referencedName, sourceTextOf } from './syntax/nodes.js'
import { isJavascript } from './syntax/parse.js'
import { writtenType } from './syntax/value-types.js'
import { taggedType } from './value-type.js'

/** A function is a shape if it has a prototype, as the classes of old JavaScript do. */
type Shape = ast.Class | ast.TSInterfaceDeclaration | ast.TSTypeAliasDeclaration | FunctionNode

const SIGNATURES = ['TSCallSignatureDeclaration', 'TSConstructSignatureDeclaration', 'TSIndexSignature']
/** In the comment of a class, these describe its constructor. */
const CONSTRUCTOR_TAGS = [...PARAMETER_TAGS, ...THROWS_TAGS]

/** An entity's class, interface or alias, with the interfaces that merge into it. */
export function readShape(outer: ReadingSite, entity: Entity, name: string): TypeDefinition | undefined {
  const { source } = entity.scope
  const made = classOf(entity) ?? constructorFunctionOf(entity)
  const declarations = [
    ...(made ? [made] : []),
    ...declarationsOfKind(entity, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration'),
  ]
  const nodes: Shape[] = declarations.map(({ node }) => node)
  const [first] = nodes
  if (!first) return undefined
  const body = nodes.flatMap((node) => bodyOf(outer, node))
  // Call and index signatures have no names and cannot be members, so they become an object type among the bases.
  const signatures = body.filter((node) => SIGNATURES.includes(node.type) && !hasFlag(node, 'static'))
  const comment = joinComments(
    [...declarations.map(({ node, statement }) => [statement, node]), ...signatures.map((node) => [node])].map(
      (commented) => commentOn(source, commented),
    ),
  )
  const location = locate(entity.scope, first)
  const templates = isJavascript(source) ? tagsNamed(comment, 'template') : []
  const parameters = [
    ...typeParametersOf(source, first),
    ...templates.flatMap((tag) => typeParametersOfTag(jobAt(outer), tag)),
  ]
  const site = withBound(
    outer,
    parameters.map((parameter) => parameter.name),
  )
  const sources = memberSourcesOf(site, entity, first, body, comment)
  const members = readMembers(site, { name, path: entity.path }, sources)
  const listed = signatures.map((node) => sourceTextOf(source, node).replace(/[;,]$/, '')).join('\n')
  const bases = nodes.flatMap((node) => basesOf(site, node, comment))
  const parts = [
    ...bases,
    ...(listed ? [writtenType(`{ ${signatures.length > 1 ? `\n${listed}\n` : listed} }`)] : []),
  ].map((tree) => resolveType(site, tree, location))
  const isAlias =
    !made && !members.length && parts.length === 1 && (signatures.length > 0 || first.type === 'TSTypeAliasDeclaration')
  const tags = made
    ? comment.tags.filter((tag) => ![...CONSTRUCTOR_TAGS, ...RESULT_TAGS].includes(tag.name))
    : comment.tags
  const documentation = documentationOf({ ...comment, tags })
  const computed =
    isClass(first) &&
    first.superClass &&
    !bases.length &&
    `Extends ${codeSpan(sourceTextOf(source, first.superClass).replace(/\s+/g, ' '))}.`
  const unlisted = first.type === 'TSTypeAliasDeclaration' && !body.length ? first.typeAnnotation : undefined
  const implemented = isClass(first)
    ? interfacesOf(site, first, comment).map((tree) => resolveType(site, tree, location))
    : []
  return makeDefinition({
    ...documentation,
    kind: made ? 'constructor' : isAlias || first.type === 'TSTypeAliasDeclaration' ? 'type' : 'record',
    name,
    description: withNestedDocs(source, [documentation.description, computed].filter(Boolean).join('\n\n'), unlisted),
    typeParameters: resolveTypeParameters(site, parameters, location),
    type: isAlias ? parts[0] : undefined,
    extends: isAlias ? [] : parts,
    ...(implemented.length > 0 && { implements: implemented }),
    ...(hasFlag(first, 'abstract') && { abstract: true }),
    ...(made &&
      sources.some((each) => each.name === 'constructor' && isPrivateMember(each)) &&
      !members.some(({ kind }) => kind === 'constructor') && { noConstructor: true }),
    members,
    location,
  })
}

function constructorFunctionOf(entity: Entity): { node: FunctionNode; statement: ast.Node } | undefined {
  const declaration = entity.prototype.length ? valuesOf(entity).at(-1) : undefined
  const node = declaration && declaredValue(declaration)
  return declaration && isFunction(node) ? { node, statement: declaration.statement } : undefined
}

function memberSourcesOf(
  site: ReadingSite,
  entity: Entity,
  first: Shape,
  body: readonly ast.Node[],
  comment: DocComment,
): MemberSource[] {
  const comments = [{ description: '', tags: tagsNamed(comment, ...CONSTRUCTOR_TAGS) }]
  if (isFunction(first))
    return [
      { name: 'constructor', node: first, value: first, comments },
      ...prototypeMembers(entity),
      ...assignedProperties(site, first),
    ]
  const sources = [...declaredMembers(site, body), ...prototypeMembers(entity)]
  return sources.map((each) =>
    each.name === 'constructor' && isClass(first) && !each.comments.length ? { ...each, comments } : each,
  )
}

function bodyOf(site: ReadingSite, node: Shape): ast.Node[] {
  if (isFunction(node)) return []
  return node.type === 'TSTypeAliasDeclaration' ? (operandsOf(site, node).literal?.members ?? []) : node.body.body
}

function basesOf(site: ReadingSite, node: Shape, comment: DocComment): TypeNode[] {
  const { source } = site.scope
  if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') {
    const bases = node.type === 'TSInterfaceDeclaration' ? (node.extends ?? []) : operandsOf(site, node).others
    return bases.map((base) => writtenType(sourceTextOf(source, base)))
  }
  const tagged = taggedType(site, tagsNamed(comment, 'extends', 'augments')[0])
  if (tagged || !isClass(node)) return tagged ? [tagged] : []
  const name = referencedName(node.superClass)
  const target = name ? site.reading.modules.lookUp(site.scope, name) : undefined
  // A base that a function makes, as a mixin does, has no name as a type.
  if (!name || target?.kind === 'part' || (target?.kind === 'entity' && !isType(target))) return []
  return [writtenType(name + (node.superTypeParameters ? sourceTextOf(source, node.superTypeParameters) : ''))]
}

function interfacesOf(site: ReadingSite, node: ast.Class, comment: DocComment): TypeNode[] {
  const written = (node.implements ?? []).map((clause) => writtenType(sourceTextOf(site.scope.source, clause)))
  return [...written, ...tagsNamed(comment, 'implements').flatMap((tag) => taggedType(site, tag) ?? [])]
}
