// The code of a class, an interface or an alias.
import { aliasedType, isOnInstance, lastName } from '../../../model/schema-queries.js'
import { functionTypeOf } from '../../../model/signature.js'
import { type Field, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../../model/types.js'
import { constructorsOf, isHidden, publicMembers } from '../entries.js'
import type { Names } from '../names.js'
import { aliasCode, classCode, type Head, interfaceCode } from '../typescript/code.js'
import { openingWords } from './declaration.js'
import { keyText } from './member-field.js'

/** A class with its constructors and the given properties. Its methods have their own headings. */
export function codeOfClass(definition: TypeDefinition, names: Names, properties: readonly Member[]): string {
  const shown = (trees: readonly TypeNode[]): TypeNode[] =>
    trees.filter((tree) => tree.kind !== 'object' && !isHiddenType(tree, names)).map((tree) => names.type(tree))
  const [base, ...mixedIn] = shown(basesOf(definition, names))
  const interfaces = shown((definition.implements ?? []).map(({ tree }) => tree))
  return classCode(headOf(definition, names, definition.abstract ? 'abstract class' : 'class'), {
    extends: base ? [base] : [],
    implements: [...mixedIn, ...interfaces],
    constructors: constructorsOf(definition).flatMap(({ signature }) =>
      signature ? names.signature({ ...functionTypeOf(signature), returns: undefined }) : [],
    ),
    fields: properties.map((member) => fieldOf(member, names)),
  })
}

/** An interface or an alias, with all its members. */
export function codeOfObject(definition: TypeDefinition, names: Names): string {
  const fields = publicMembers(definition)
    .filter(isOnInstance)
    .map((member) => fieldOf(member, names))
  const aliased = aliasedType(definition)
  const parts = [...(aliased ? [unwrap(aliased)] : []), ...basesOf(definition, names)].map((tree) => names.type(tree))
  if (isInterface(definition, names)) {
    // The model keeps call and index signatures as an object among the bases.
    const unnamed = parts.flatMap((part) => (part.kind === 'object' ? part.fields : []))
    const bases = parts.filter(({ kind }) => kind !== 'object')
    return interfaceCode(headOf(definition, names, 'interface'), bases, [...unnamed, ...fields])
  }
  const last = parts.at(-1)
  if (last?.kind === 'object' && last.fields[0]?.form !== 'mapped')
    parts.splice(-1, 1, { kind: 'object', fields: [...last.fields, ...fields] })
  else if (fields.length || !last) parts.push({ kind: 'object', fields })
  const [only, other] = parts
  return aliasCode(headOf(definition, names, 'type'), only && !other ? only : { kind: 'intersection', types: parts })
}

export function isInterface(definition: TypeDefinition, names: Names): boolean {
  const canExtend = basesOf(definition, names).every(({ kind }) => kind === 'name' || kind === 'object')
  return definition.kind !== 'type' && !aliasedType(definition) && canExtend
}

/** Whether a type is no more than its members and the names of its bases. */
export function isPlainObject(definition: TypeDefinition, names: Names): boolean {
  const hasNamedBases = basesOf(definition, names).every(({ kind }) => kind === 'name')
  return !definition.typeParameters.length && !aliasedType(definition) && hasNamedBases
}

function basesOf(definition: TypeDefinition, names: Names): TypeNode[] {
  return names.index.basesOf(definition).filter((base) => !isHiddenType(base, names))
}

function isHiddenType(tree: TypeNode, { index, owner }: Names): boolean {
  const definition = index.definitionOf(tree, owner)
  return !!definition && isHidden(index, definition)
}

function headOf(definition: TypeDefinition, names: Names, keyword: string): Head {
  const name = lastName(definition)
  return {
    words: keyword === 'type' ? `type ${name}` : openingWords(definition, keyword, name),
    typeParameters: definition.typeParameters.map((parameter) => ({
      ...parameter,
      constraint: parameter.constraint && names.type(parameter.constraint),
      default: parameter.default && names.type(parameter.default),
    })),
  }
}

function fieldOf(member: Member, names: Names): Field {
  const { signature, type } = member
  const key = { name: keyText(member), optional: member.optional ? '?' : undefined }
  if (signature) return { form: 'method', ...key, type: names.signature(functionTypeOf(signature)) }
  const readonly = member.readonly ? 'readonly' : undefined
  return { form: 'property', ...key, readonly, type: type.tree.kind === 'unknown' ? undefined : names.type(type.tree) }
}
