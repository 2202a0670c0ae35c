// Makes the model's nodes with their defaults filled in, for readers whose input says less than a schema does.
import { functionTypeOf } from './signature.js'
import type { Member, Signature, TypeDefinition } from './types.js'

type Given<T, Needed extends keyof T> = Pick<T, Needed> & Partial<T>

export function makeDefinition(given: Given<TypeDefinition, 'kind' | 'name' | 'location'>): TypeDefinition {
  const { name, signature, location } = given
  return {
    fullName: name,
    description: '',
    typeParameters: [],
    type: signature && { tree: functionTypeOf(signature), location },
    extends: [],
    members: [],
    examples: [],
    noToc: false,
    noExpand: false,
    spread: false,
    ...given,
  }
}

export function makeProperty(given: Given<Member, 'name' | 'type' | 'location'>): Member {
  return {
    kind: 'prop',
    description: '',
    optional: false,
    static: false,
    readonly: false,
    noParams: false,
    templateNoReturn: false,
    examples: [],
    ...given,
  }
}

export function makeFunction(given: Given<Member, 'name' | 'location'> & { readonly signature: Signature }): Member {
  const { name, signature, location } = given
  const kind = name === 'constructor' ? name : 'fn'
  return makeProperty({ kind, type: { tree: functionTypeOf(signature), location }, ...given })
}
