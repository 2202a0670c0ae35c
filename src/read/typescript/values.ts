// Infers the types of values from their syntax alone, as there is no type checker here.

import type * as ast from '@babel/types'
import { memoize } from '../../js-utils/memoize.js'
import { quoted } from '../../model/type-expression/literals.js'
import { spelledName } from './parse.js'
import type { Declaration, Entity } from './scope.js'

export interface EnumMember {
  readonly name: string
  /** The enum member's value as a literal type, or `number` if it is computed. */
  readonly type: string
  readonly node: ast.TSEnumMember
}

export type FunctionNode =
  | ast.FunctionDeclaration
  | ast.FunctionExpression
  | ast.ArrowFunctionExpression
  | ast.TSDeclareFunction
  | ast.TSFunctionType
  | ast.ClassMethod
  | ast.TSDeclareMethod
  | ast.TSMethodSignature

export function declarationsOf<Type extends ast.Node['type']>(
  { declarations }: Entity,
  ...types: Type[]
): Declaration<Extract<ast.Node, { type: Type }>>[] {
  return declarations.filter((item): item is Declaration<Extract<ast.Node, { type: Type }>> =>
    types.includes(item.node.type as Type),
  )
}

export function isType(entity: Entity): boolean {
  return (
    declarationsOf(entity, 'TSInterfaceDeclaration', 'TSTypeAliasDeclaration', 'ClassDeclaration', 'TSEnumDeclaration')
      .length > 0
  )
}

export function variableOf(entity: Entity): ast.VariableDeclarator | undefined {
  return declarationsOf(entity, 'VariableDeclarator')[0]?.node
}

/** The type that a variable has from its value. Only a constant's primitive keeps its literal type. */
export function typeOfVariable(entity: Entity): string | undefined {
  const [first] = declarationsOf(entity, 'VariableDeclarator')
  let value = first?.node.init
  while (value?.type === 'TSSatisfiesExpression') value = value.expression
  const declaration =
    first?.statement.type === 'ExportNamedDeclaration' ? first.statement.declaration : first?.statement
  const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const'
  return typeOfValue(value, isConstant && !/Array|Object/.test(value?.type ?? ''))
}

export function hasStatic(entity: Entity, name: string | undefined): boolean {
  const members = declarationsOf(entity, 'ClassDeclaration').flatMap(({ node }) => node.body.body)
  return members.some((member) => 'key' in member && member.static && spelledName(member.key) === name)
}

/** The function that an entity is, or its overloads, whether it is declared as one or held in a variable. */
export function functionsOf({ declarations }: Entity): Declaration<FunctionNode>[] {
  const all = declarations.flatMap(({ node, statement }) => {
    const value = node.type === 'VariableDeclarator' ? (annotationOf(node.id) ?? node.init) : node
    return isFunction(value) ? { node: value, statement } : []
  })
  return all.length > 1 ? all.filter(({ node }) => node.type !== 'FunctionDeclaration') : all
}

export function isFunction(node: ast.Node | null | undefined): node is FunctionNode {
  return /^(FunctionDeclaration|(Arrow)?FunctionExpression|TSDeclareFunction|TSFunctionType)$/.test(node?.type ?? '')
}

/** The type after the colon of a variable, a parameter or a property. */
export function annotationOf(node: ast.Node | undefined): ast.TSType | undefined {
  const annotation = node && 'typeAnnotation' in node ? node.typeAnnotation : undefined
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
}

export const enumMembersOf = memoize(readEnumMembers)

function readEnumMembers(entity: Entity): EnumMember[] {
  return declarationsOf(entity, 'TSEnumDeclaration').flatMap(({ node: { members } }) => {
    let next = 0
    return members.map((node) => {
      const type = node.initializer
        ? (typeOfValue(node.initializer, true) ?? 'number')
        : Number.isNaN(next)
          ? 'number'
          : `${next}`
      next = Number(type) + 1
      return { name: spelledName(node.id) ?? '', type, node }
    })
  })
}

/** The type of a value that is spelled out, as text. With `isExact`, literals keep their types, as under `as const`. */
export function typeOfValue(node: ast.Node | null | undefined, isExact = false): string | undefined {
  switch (node?.type) {
    case 'StringLiteral':
      return isExact ? quoted(node.value) : 'string'
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return isExact ? `${node.value}` : typeof node.value
    case 'TemplateLiteral':
      return 'string'
    case 'UnaryExpression':
      if (node.operator !== '-' || node.argument.type !== 'NumericLiteral') return undefined
      return isExact ? `${-node.argument.value}` : 'number'
    case 'TSSatisfiesExpression':
      return typeOfValue(node.expression, isExact)
    case 'TSAsExpression': {
      const { typeAnnotation: type } = node
      return type.type === 'TSTypeReference' && spelledName(type.typeName) === 'const'
        ? typeOfValue(node.expression, true)
        : undefined
    }
    case 'ArrayExpression': {
      const items = node.elements.map((item) => typeOfValue(item, isExact))
      if (items.includes(undefined)) return undefined
      return isExact
        ? `readonly [${items.join(', ')}]`
        : items.length
          ? `Array<${[...new Set(items)].join(' | ')}>`
          : undefined
    }
    case 'ObjectExpression': {
      const fields = node.properties.map((item) => {
        if (item.type !== 'ObjectProperty' || item.computed) return undefined
        const type = typeOfValue(item.value, isExact)
        return type && `${quoted(spelledName(item.key) ?? '')}: ${type}`
      })
      return fields.includes(undefined) ? undefined : `{ ${fields.join(', ')} }`
    }
    default:
      return undefined
  }
}
