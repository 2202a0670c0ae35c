// Finds the type of a value in the declarations that the compiler wrote. Releases differ in how they write the same
// JavaScript, as a namespace or as a variable, so a value is found by the names that lead to it, whatever its form.
import type * as ast from '@babel/types'
import { LIMITS } from '../../../diagnostics/limits.js'
import { literalValue } from '../../../model/type-expression/literals.js'
import { type Field, named, type TypeNode, typeOf } from '../../../model/type-expression/tree.js'
import { classOf, type DeclarationScope, type Entity, valuesOf, WHOLE_MODULE } from '../scope/scope.js'
import { callableOf } from '../syntax/callable.js'
import { annotationOf, isFunction, keyName, referencedName } from '../syntax/nodes.js'
import { NOT_KNOWN, typeOfValue, writtenTypeAt } from '../syntax/value-types.js'

/** The step from a class to the members of its instances. */
export const INSTANCE = 'prototype'

export function declaredTypeAt(file: DeclarationScope, [head = '', ...keys]: readonly string[]): TypeNode | undefined {
  const entity = file.entities.get(head) ?? exportOf(file, head)
  const found = entity && typeWithin(entity, keys)
  const [first, ...others] = keys
  const beside = head === WHOLE_MODULE && first !== undefined && exportOf(file, first)
  return found ?? (beside ? typeWithin(beside, others) : undefined)
}

function exportOf(scope: DeclarationScope, name: string): Entity | undefined {
  const local = scope.exports.get(name)?.name ?? ''
  return scope.entities.get(local) ?? scope.parent?.entities.get(local)
}

function typeWithin(entity: Entity, keys: readonly string[]): TypeNode | undefined {
  const [key, ...rest] = keys
  if (key === undefined) return typeOfEntity(entity, 0)
  const inner = entity.namespace && exportOf(entity.namespace, key)
  if (inner) return typeWithin(inner, rest)
  const members = classOf(entity)?.node.body.body
  if (!members) return keys.reduce(fieldOf, typeOfEntity(entity, 0))
  const name = key === INSTANCE ? rest[0] : key
  const matching = members.filter(
    (node) => nameOfMember(node) === name && 'static' in node && node.static === (key !== INSTANCE),
  )
  const member = matching.find((node) => !('kind' in node) || node.kind !== 'set')
  return member && typeOfMember(entity.scope, member)
}

function nameOfMember(node: ast.Node): string | undefined {
  return keyName(node) ?? ('key' in node ? `[${referencedName(node.key)}]` : undefined)
}

function typeOfMember({ source }: DeclarationScope, node: ast.Node): TypeNode | undefined {
  if (!isFunction(node))
    return (
      writtenTypeAt(source, annotationOf(node)) ??
      typeOfValue(source, 'value' in node ? (node.value as ast.Node) : null, 'constant')
    )
  const callable = callableOf(source, node)
  return 'kind' in node && node.kind === 'get' ? callable.returns : callable
}

function typeOfEntity(entity: Entity, depth: number): TypeNode | undefined {
  const { source } = entity.scope
  const node = valuesOf(entity)[0]?.node
  if (isFunction(node)) return callableOf(source, node)
  if (node?.type === 'VariableDeclarator') {
    const tree = writtenTypeAt(source, annotationOf(node.id)) ?? typeOfValue(source, node.init, 'constant')
    if (node.id.type === 'ObjectPattern') return fieldOf(tree, entity.name)
    // A constant that holds one of an enum's values is written as `const a = Tone.Light`.
    return tree ?? (referencedName(node.init) ? named(referencedName(node.init) ?? '') : undefined)
  }
  if (node) return typeOf(named(entity.name))
  const { namespace } = entity
  if (!namespace || depth > LIMITS.nesting) return undefined
  const fields = [...namespace.exports.keys()].map((name): Field => {
    const inner = exportOf(namespace, name)
    return { form: 'property', name, type: (inner && typeOfEntity(inner, depth + 1)) ?? NOT_KNOWN }
  })
  return { kind: 'object', fields }
}

function fieldOf(tree: TypeNode | undefined, key: string): TypeNode | undefined {
  if (tree?.kind !== 'object') return undefined
  if (key === INSTANCE) {
    const made = tree.fields.find(({ form }) => form === 'call')?.type
    return made?.kind === 'function' ? made.returns : undefined
  }
  return tree.fields.find(({ name }) => String(literalValue(name) ?? name) === key)?.type
}
