// Widens described types to what TypeScript may infer of right JavaScript. It infers `string` for `'a'` and a list for
// a pair, knows nothing of properties that are added later, and cannot tell when a lookup is sure to find something.

import { literalValue } from '../../model/type-expression/literals.js'
import { union } from '../../model/type-expression/lowering.js'
import { mapChildren } from '../../model/type-expression/traverse.js'
import { ANY, isNamed, named, type TypeNode } from '../../model/type-expression/tree.js'
import type { TypeDefinition, TypeReference } from '../../model/types.js'

const COMPUTED = /^(?:Required|Pick|Omit|Exclude|Extract|NonNullable|Record)$/

/** A type that also takes `null` and `undefined`. */
export function loosened(node: TypeNode): TypeNode {
  return union(widened(node), named('null'), named('undefined'))
}

export function loosenedDefinition(definition: TypeDefinition): TypeDefinition {
  const { kind, type, members } = definition
  const map = (reference: TypeReference, change: (tree: TypeNode) => TypeNode): TypeReference => ({
    ...reference,
    tree: change(reference.tree),
  })
  if (kind === 'method' || kind === 'namespace') return definition
  return {
    ...definition,
    ...(kind === 'enum' && { kind: 'type', values: undefined }),
    type: type && map(type, widened),
    typeParameters: definition.typeParameters.map((parameter) => ({ ...parameter, constraint: undefined })),
    members: members
      .filter((member) => member.kind !== 'constructor')
      .map((member) => ({
        ...member,
        kind: 'prop',
        signature: undefined,
        optional: true,
        type: map(member.type, loosened),
      })),
  }
}

function widened(node: TypeNode): TypeNode {
  switch (node.kind) {
    case 'literal':
      return named(node.value.endsWith('n') ? 'bigint' : typeof (literalValue(node.value) ?? ''))
    case 'predicate':
      return named(node.asserts ? 'unknown' : 'boolean')
    case 'function':
      return named('Function')
    case 'tuple':
      return named('ReadonlyArray', [ANY])
    case 'array':
      return named('ReadonlyArray', [loosened(node.of)])
    case 'object':
      if (node.fields.some(({ form }) => form !== 'property' && form !== 'method')) return named('object')
      return {
        kind: 'object',
        fields: node.fields.map(({ name, type = ANY }) => ({
          form: 'property',
          name,
          optional: '?',
          type: loosened(type),
        })),
      }
    case 'name':
      if (isNamed(node, 'void', 'never', 'this') || (node.args.length && COMPUTED.test(node.name))) return ANY
      return isNamed(node, 'Object') ? named('object') : mapChildren(node, loosened)
    case 'conditional':
    case 'indexed':
    case 'operator':
      return ANY
    default:
      return mapChildren(node, widened)
  }
}
