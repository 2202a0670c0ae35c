// Binds the imports and exports that are expressions: `require()`, exported values, and objects that group functions.
import type * as ast from '@babel/types'
import { isIdentifierName } from '../../../model/identifiers.js'
import {
  bareValue,
  isCallOf,
  isClass,
  isFunction,
  keyName,
  type MaybeNode,
  referencedName,
  spelledName,
  uncast,
} from '../syntax/nodes.js'
import { type DeclarationScope, locate, newEntity, WHOLE_MODULE } from './scope.js'

/** The module and the dotted name in it that `require('a')` or `require('a').b` means. */
export function requiredBy(node: MaybeNode): { from: string; name: string } | undefined {
  if (node?.type === 'MemberExpression') {
    const [object, key] = [requiredBy(node.object), keyName(node)]
    return object && key ? { from: object.from, name: dotted(object.name, key) } : undefined
  }
  const [specifier] = isCallOf(node, 'require') ? node.arguments : []
  return specifier?.type === 'StringLiteral' ? { from: specifier.value, name: '' } : undefined
}

/** If the value of a declarator comes from `require`, binds its variables as imports and returns true. */
export function bindRequire(scope: DeclarationScope, { id, init }: ast.VariableDeclarator): boolean {
  const required = requiredBy(bareValue(init))
  if (!required) return false
  if (id.type === 'Identifier') scope.imports.set(id.name, { ...required, location: locate(scope, id) })
  for (const item of id.type === 'ObjectPattern' ? id.properties : []) {
    const [key, local] = [keyName(item), item.type === 'ObjectProperty' && spelledName(item.value)]
    if (key && local)
      scope.imports.set(local, { from: required.from, name: dotted(required.name, key), location: locate(scope, item) })
  }
  return true
}

/** Exports an expression under a name. `statement` has its doc comment. */
export function exportValue(scope: DeclarationScope, name: string, value: ast.Node, statement: ast.Node): void {
  const location = locate(scope, statement)
  const bare = bareValue(value) ?? value
  const reference = referencedName(bare)
  const target = requiredBy(bare) ?? (reference && { name: reference })
  const isModuleLevel = !scope.parent && name !== 'default' && name !== WHOLE_MODULE
  const ownName = (!isModuleLevel && (isFunction(bare) || isClass(bare)) && 'id' in bare && bare.id?.name) || name
  const entity = newEntity(scope, ownName, [...(isModuleLevel ? [WHOLE_MODULE] : scope.path), name])
  entity.declarations.push({ node: bare, statement })
  // The code of a class expression calls it by its own name.
  if (isClass(bare) && bare.id && !scope.entities.has(bare.id.name)) scope.entities.set(bare.id.name, entity)
  scope.exports.set(name, target ? { ...target, entity, commented: [statement], location } : { entity, location })
}

/** Exports each property of an object literal. */
export function exportProperties(scope: DeclarationScope, { properties }: ast.ObjectExpression): void {
  for (const item of properties) {
    const key = keyName(item)
    if (item.type === 'SpreadElement') exportAllOf(scope, item.argument)
    else if (key && item.type === 'ObjectProperty') exportValue(scope, key, item.value, item)
    else if (key && item.type === 'ObjectMethod' && item.kind !== 'set')
      exportValue(scope, key, item.kind === 'get' ? (gottenBy(item) ?? item.body) : item, item)
  }
}

/** Exports all that a module or an object holds. */
export function exportAllOf(scope: DeclarationScope, value: ast.Node): void {
  const name = referencedName(value)
  const target = requiredBy(value) ?? (name && { name })
  if (value.type === 'ObjectExpression') exportProperties(scope, value)
  else if (target) scope.stars.push({ ...target, location: locate(scope, value) })
}

/** The expression that a getter does nothing but return. */
export function gottenBy(getter: MaybeNode): MaybeNode {
  if (!isFunction(getter) || !('body' in getter)) return undefined
  if (getter.body.type !== 'BlockStatement') return getter.body
  const [only] = getter.body.body
  return only?.type === 'ReturnStatement' ? only.argument : undefined
}

/** The object literal that a value is, if it groups functions or other names as a namespace does. */
export function groupingObject(value: MaybeNode): ast.ObjectExpression | undefined {
  const cast = value?.type === 'TSAsExpression' ? value.typeAnnotation : undefined
  if (cast && !(cast.type === 'TSTypeReference' && spelledName(cast.typeName) === 'const')) return undefined
  const object = uncast(value)
  if (object?.type !== 'ObjectExpression') return undefined
  const { properties } = object
  const isPlain = properties.every(
    (item) => isIdentifierName(keyName(item) ?? '') && !('kind' in item && item.kind !== 'method'),
  )
  const groups = properties.some((item) => item.type !== 'ObjectProperty' || item.shorthand || isFunction(item.value))
  return isPlain && groups ? object : undefined
}

function dotted(outer: string, key: string): string {
  return outer ? `${outer}.${key}` : key
}
