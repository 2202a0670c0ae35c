// Makes the model's nodes with their defaults filled in, for readers whose input says less than a schema does.
import type { Location } from '../diagnostics/diagnostic.js'
import { isIdentifierName } from './identifiers.js'
import { isSymbolKey, keyOf } from './schema-queries.js'
import { functionTypeOf } from './signature.js'
import { quoted } from './type-expression/literals.js'
import { type Field, named, type TypeNode } from './type-expression/tree.js'
import type { EnumValue, Example, Member, Signature, TypeDefinition } from './types.js'

type Given<T, Needed extends keyof T> = Pick<T, Needed> & Partial<T>

export function makeDefinition(given: Given<TypeDefinition, 'kind' | 'name' | 'location'>): TypeDefinition {
  const { name, signature, values, location } = given
  const tree = signature ? functionTypeOf(signature) : values && unionOfValues(values)
  return {
    fullName: name,
    description: '',
    typeParameters: [],
    type: tree && { tree, location },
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

/** The constructor of a class that has no member of that name. */
export function impliedConstructor(
  location: Location,
  signature: Signature = { typeParameters: [], args: [], async: false },
): Member {
  return makeFunction({ name: 'constructor', description: 'Constructor method.', signature, location })
}

/** Members as a definition holds them: the constructor, statics, properties, functions. */
export function inPrintingOrder(members: readonly Member[]): Member[] {
  const rank = (member: Member): number =>
    member.kind === 'constructor' ? 0 : (member.static ? 1 : 3) + Number(member.kind === 'fn')
  return members.toSorted((a, b) => rank(a) - rank(b))
}

/** An example that is written in place. It is Markdown if it has a fence, and otherwise code. */
export function makeExample(text: string, location: Location): Example {
  return { file: location.file, text, ...(/^[ \t]*(```|~~~)/m.test(text) && { markdown: true }), location }
}

/** The type of one of an enum's values: a literal, or `number` if it is computed. */
export function typeOfEnumValue({ value }: EnumValue): TypeNode {
  if (value === undefined) return named('number')
  return { kind: 'literal', value: typeof value === 'string' ? quoted(value) : `${value}` }
}

/** The type that an enum's values add up to. */
export function unionOfValues(values: readonly EnumValue[]): TypeNode {
  const types = [...new Map(values.map((each) => [each.value, typeOfEnumValue(each)])).values()]
  return types.length > 1 ? { kind: 'union', types } : (types[0] ?? named('never'))
}

/** The object type that some members add up to. */
export function objectTypeOf(members: readonly Member[]): TypeNode {
  const fields = members.map((member): Field => {
    const key = keyOf(member)
    return {
      form: 'property',
      name: isIdentifierName(key) || isSymbolKey(key) ? key : quoted(key),
      type: member.type.tree,
      optional: member.optional ? '?' : undefined,
      readonly: member.readonly ? 'readonly' : undefined,
    }
  })
  return { kind: 'object', fields }
}
