import type * as ast from '@babel/types'
import { makeDefinition } from '../../model/build.js'
import type { TypeDefinition, TypeReference } from '../../model/types.js'
import { codeSpan } from '../../text/text.js'
import { descriptionOf } from './docs.js'
import { readMembers } from './members.js'
import { locate, type Migration, type ReadingSite, warn } from './migration.js'
import { sourceTextOf, spelledName } from './parse.js'
import { typeAt } from './references.js'
import type { Declaration, Entity } from './scope.js'
import { enterGeneric, readFunction } from './signatures.js'
import { declarationsOf, enumMembersOf, functionsOf } from './values.js'

type Shape = ast.ClassDeclaration | ast.TSInterfaceDeclaration | ast.TSTypeAliasDeclaration

const SIGNATURES = ['TSCallSignatureDeclaration', 'TSConstructSignatureDeclaration', 'TSIndexSignature']

/** The definitions for an entity, under its name in the schema: its type, and a method for each of its functions. */
export function definitionsOfEntity(migration: Migration, entity: Entity, name: string): TypeDefinition[] {
  const site: ReadingSite = { migration, scope: entity.scope, bound: [] }
  const [first, ...merged] = declarationsOf(
    entity,
    'ClassDeclaration',
    'TSInterfaceDeclaration',
    'TSTypeAliasDeclaration',
  )
  const methods = functionsOf(entity).map(({ node, statement }) =>
    makeDefinition({ kind: 'method', name, location: locate(site, statement), ...readFunction(site, node, statement) }),
  )
  return [...(first ? [readShape(site, name, [first, ...merged])] : readEnum(site, name, entity)), ...methods]
}

/** A class, an interface or an alias, with the interfaces that merge into it. */
function readShape(
  outer: ReadingSite,
  name: string,
  declarations: [Declaration<Shape>, ...Declaration<Shape>[]],
): TypeDefinition {
  const [{ node: first }] = declarations
  const { site, typeParameters } = enterGeneric(outer, first)
  const nodes = declarations.map(({ node }) => node)
  const body = nodes.flatMap(bodyOf)
  const members = readMembers(site, body)
  // Call and index signatures have no names and cannot be members, so they become an object type among the bases.
  const signatures = body.filter(({ type }) => SIGNATURES.includes(type))
  const listed = signatures.map((node) => sourceTextOf(site.scope.source, node).replace(/[;,]$/, '')).join('; ')
  const parts = [
    ...nodes.flatMap((node) => basesOf(site, node)),
    ...(signatures[0] ? [typeAt(site, signatures[0], `{ ${listed} }`)] : []),
  ]
  const isClass = nodes.some(({ type }) => type === 'ClassDeclaration')
  const isAlias =
    !isClass &&
    !members.length &&
    parts.length === 1 &&
    (signatures.length > 0 || first.type === 'TSTypeAliasDeclaration')
  return makeDefinition({
    kind: isClass ? 'constructor' : isAlias || first.type === 'TSTypeAliasDeclaration' ? 'type' : 'record',
    name,
    description: descriptionOf(site, [...declarations.map(({ statement }) => statement), ...signatures]),
    typeParameters,
    type: isAlias ? parts[0] : undefined,
    extends: isAlias ? [] : parts,
    members,
    location: locate(site, first),
  })
}

/**
 * Splits an alias such as `A & { b: B }` into its operands, so that the fields of its one literal can become members.
 */
function operandsOf({ typeAnnotation: type }: ast.TSTypeAliasDeclaration): ast.TSType[] {
  const hasLiteral =
    type.type === 'TSIntersectionType' && type.types.filter((part) => part.type === 'TSTypeLiteral').length === 1
  return hasLiteral && type.types.every((part) => /^TSType(Literal|Reference)$/.test(part.type)) ? type.types : [type]
}

function bodyOf(node: Shape): ast.Node[] {
  if (node.type !== 'TSTypeAliasDeclaration') return node.body.body
  return operandsOf(node).flatMap((part) => (part.type === 'TSTypeLiteral' ? part.members : []))
}

function basesOf(site: ReadingSite, node: Shape): TypeReference[] {
  if (node.type === 'ClassDeclaration') return superclassOf(site, node)
  const bases = node.type === 'TSInterfaceDeclaration' ? (node.extends ?? []) : operandsOf(node)
  return bases.flatMap((base) => (base.type === 'TSTypeLiteral' ? [] : typeAt(site, base)))
}

function superclassOf(site: ReadingSite, node: ast.ClassDeclaration): TypeReference[] {
  const { superClass, superTypeParameters: args } = node
  const { source } = site.scope
  if (node.abstract) warn(site, node, 'That this class is abstract is left out.')
  for (const clause of node.implements ?? [])
    warn(site, clause, `That this class implements ${sourceTextOf(source, clause)} is left out.`)
  if (!superClass) return []
  const name = spelledName(superClass)
  if (name) return [typeAt(site, superClass, name + (args ? sourceTextOf(source, args) : ''))]
  warn(site, superClass, 'The base of this class is left out: it is computed.')
  return []
}

/** An enum as the union of its values, with their names in the description. */
function readEnum(site: ReadingSite, name: string, entity: Entity): TypeDefinition[] {
  const declarations = declarationsOf(entity, 'TSEnumDeclaration')
  const node = declarations[0]?.node
  if (!node) return []
  warn(site, node, `The enum "${entity.name}" becomes the union of its values: the object that holds them is left out.`)
  const members = enumMembersOf(entity)
  const list = members.map((member) => {
    const text = descriptionOf(site, [member.node]).replace(/\n(?=.)/g, '\n  ')
    return `- ${codeSpan(member.name)} is ${codeSpan(member.type)}.${text && ` ${text}`}`
  })
  const description = `${descriptionOf(
    site,
    declarations.map(({ statement }) => statement),
  )}\n\n${list.join('\n')}`.trim()
  const type = typeAt(site, node, [...new Set(members.map((member) => member.type))].join(' | ') || 'never')
  return [makeDefinition({ kind: 'type', name, description, type, location: locate(site, node) })]
}
