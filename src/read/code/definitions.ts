import { LIMITS } from '../../diagnostics/limits.js'
import { makeDefinition } from '../../model/build.js'
import type { TypeDefinition } from '../../model/types.js'
import type { DocComment } from '../jsdoc/comment.js'
import { documentationOf, isInternal } from '../jsdoc/documentation.js'
import { readEnum } from './enums.js'
import type { Listing, Reading, ReadingSite } from './reading.js'
import {
  classOf,
  declarationsOfKind,
  declaredValue,
  type Entity,
  isGroupingObject,
  locate,
  valuesOf,
} from './scope/scope.js'
import { readShape } from './shapes.js'
import { commentOn, joinComments, NO_COMMENT } from './syntax/comments.js'
import { isClass, isFunction } from './syntax/nodes.js'
import { readModuleTypedef } from './typedefs.js'
import { typeOfVariable } from './value-type.js'
import { readValue } from './values.js'

/** The definitions of what has one name in the model: its type, its value, and the head of its namespace. */
export function definitionsOf(reading: Reading, listing: Listing, holdsNames: boolean): TypeDefinition[] {
  const { target, name, parent, comment = NO_COMMENT } = listing
  const isHidden = !!listing.isInternal || isInternal(comment) || isInternalTarget(target)
  const site: ReadingSite = {
    reading,
    scope: target.kind === 'entity' ? target.scope : target,
    bound: [],
    isInternal: isHidden,
  }
  const own = target.kind === 'entity' ? readEntity(site, target, name, 0) : []
  const definitions = holdsNames || !own.length ? [...own, readNamespace(site, target, name)] : own
  return withComment(definitions, comment, name).map((definition) => ({
    ...definition,
    ...(parent && { parent }),
    ...(listing.export && (definition.name === name || listing.export === 'none') && { export: listing.export }),
    ...(isHidden && { internal: true }),
  }))
}

/** Whether every declaration of an entity is tagged as internal. The body behind some overloads needs no tag. */
export function isInternalTarget(target: Listing['target']): boolean {
  if (target.kind !== 'entity') return false
  const { declarations, scope, typedef } = target
  const isOverloaded = declarations.some(({ node }) => node.type === 'TSDeclareFunction')
  const comments = declarations
    .filter(({ node }) => !(isOverloaded && node.type === 'FunctionDeclaration'))
    .map(({ node, statement }) => commentOn(scope.source, [statement, node]))
  return [...comments, ...(typedef ? [{ description: '', tags: typedef.tags }] : [])].every(isInternal)
}

function readEntity(site: ReadingSite, entity: Entity, name: string, depth: number): TypeDefinition[] {
  const types = entity.typedef
    ? readModuleTypedef(site, entity.typedef, name)
    : [readShape(site, entity, name) ?? readEnum(site, entity, name) ?? []].flat()
  const [variable] = valuesOf(entity)
  const original = depth < LIMITS.nesting ? originalOf(site, entity, name) : undefined
  if (!variable || !original) return [...types, ...readValue(site, entity, name)]
  const copies = readEntity({ ...site, scope: original.scope }, original, name, depth + 1)
  const comment = commentOn(entity.scope.source, [variable.statement])
  return [
    ...types,
    ...withComment(types.length ? copies.filter(({ kind }) => kind === 'method') : copies, comment, name),
  ]
}

/** The function or class for which a variable such as `const short = longer` is another name. */
function originalOf(site: ReadingSite, entity: Entity, ownName: string): Entity | undefined {
  const [variable] = valuesOf(entity)
  const value = variable && declaredValue(variable)
  if (!variable || isFunction(value) || isClass(value) || isGroupingObject(entity)) return undefined
  const tree = typeOfVariable(site, { ...entity, name: ownName }, variable)
  const name = tree.kind === 'operator' && tree.operator === 'typeof' && tree.of.kind === 'name' && tree.of.name
  const target = name ? site.reading.modules.lookUp(entity.scope, name) : undefined
  if (target?.kind !== 'entity' || target === entity) return undefined
  const isCallable = valuesOf(target).some((declaration) => isFunction(declaredValue(declaration)))
  return isCallable ||
    (classOf(target) && !declarationsOfKind(entity, 'TSTypeAliasDeclaration', 'TSInterfaceDeclaration').length)
    ? target
    : undefined
}

function readNamespace({ scope }: ReadingSite, target: Listing['target'], name: string): TypeDefinition {
  const declarations =
    target.kind !== 'entity'
      ? []
      : isGroupingObject(target)
        ? valuesOf(target)
        : declarationsOfKind(target, 'TSModuleDeclaration')
  const comment = joinComments(declarations.map(({ statement }) => commentOn(scope.source, [statement])))
  const node = target.kind === 'entity' ? (declarations[0] ?? target.declarations[0])?.node : undefined
  const location = node ? locate(scope, node) : scope.source.locate(0)
  return makeDefinition({ ...documentationOf(comment, { takesConstraints: false }), kind: 'namespace', name, location })
}

/** Adds the comment of an export or an alias to some definitions. Its description replaces that of the first. */
function withComment(definitions: readonly TypeDefinition[], comment: DocComment, name: string): TypeDefinition[] {
  const tags = comment.tags.filter((tag) => !/^(?:param|returns?|throws|template)$/.test(tag.name))
  const { description, examples, ...docTags } = documentationOf({ ...comment, tags }, { takesConstraints: false })
  return definitions.map((definition, index) => ({
    ...definition,
    ...(definition.name === name && docTags),
    ...(!index && comment.description && { description }),
    ...(!index && examples.length > 0 && { examples }),
  }))
}
