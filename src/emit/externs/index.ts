import { toClosure } from '../../model/type-expression/to-closure.js'
import { unwrap } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { TypeDefinition } from '../../model/types.js'
import { commentText, docComment } from '../comment.js'
import { constraintSentences, versionTags } from '../doc-tags.js'
import { forComments } from '../jsdoc/for-comments.js'
import { commentName } from '../jsdoc/names.js'
import { spell, spellDefinition } from '../jsdoc/spelling.js'
import { parameterList } from '../jsdoc/tags.js'
import { definitionText } from '../jsdoc/typedefs.js'
import { surelyImplemented } from '../repairs/implemented.js'
import { memberExtern, recordType, signatureTags } from './members.js'
import { enumObject, enumTag } from './values.js'

/** Declares a namespace and its parents. It skips those already in `declared`, and adds the new ones to that set. */
export function emitNamespace(namespace: string, declared: Set<string>): string[] {
  const parts = namespace.split('.')
  const missing = parts.map((_, index) => parts.slice(0, index + 1).join('.')).filter((name) => !declared.has(name))
  for (const name of missing) declared.add(name)
  return missing.map((name) => `/** @const */\n${declaration(name)} = {}`)
}

/** Closure externs for some types: comments and the declarations that they annotate. */
export function emitExterns(definitions: readonly TypeDefinition[], index: TypeIndex): string[] {
  const types = forComments(definitions, { index, dialect: 'closure', naming: 'externs' })
  // A namespace that adds to a class needs no object of its own, and Closure must see the class first.
  const owners = new Map(types.filter(({ kind }) => kind !== 'namespace').map((type) => [type.fullName, type]))
  const ordered = new Set(types.map((type) => (type.kind === 'namespace' && owners.get(type.fullName)) || type))
  return [...ordered].flatMap((type) => {
    if (type.kind === 'type' || type.kind === 'method') return typedefExtern(type)
    if (type.kind === 'namespace') return valueExtern(type, '@const', ' = {}')
    if (type.values) return valueExtern(type, enumTag(type.values), ` = ${enumObject(type.values)}`)
    if (type.kind !== 'const') return classExterns(type, index)
    return valueExtern(type, `@${type.mutable ? 'type' : 'const'} {${spellDefinition(type, 'closure') ?? '?'}}`)
  })
}

/** The name that externs declare a type under. */
export function externName(definition: TypeDefinition): string {
  return commentName(definition, { naming: 'externs' })
}

function valueExtern(type: TypeDefinition, tag: string, value = ''): string[] {
  return [docComment([...headOf(type), tag]), declaration(externName(type)) + value]
}

function typedefExtern(type: TypeDefinition): string[] {
  // Closure's typedefs take no type parameters.
  const unbound = type.typeParameters.map(({ name }) => name)
  const meaning = spellDefinition(type, 'closure', unbound) ?? recordType(type.members, unbound)
  return [docComment([...headOf(type), `@typedef {${meaning}}`]), declaration(externName(type))]
}

function classExterns(type: TypeDefinition, index: TypeIndex): string[] {
  const name = externName(type)
  const maker = type.members.find(({ kind }) => kind === 'constructor')
  // Closure's `@extends` takes only a named type, and not a dictionary such as `Object<string, T>`.
  const bases = type.extends
    .map(({ tree }) => unwrap(toClosure(tree)))
    .filter((base) => base.kind === 'name' && !(base.name === 'Object' && base.args.length))
  const isClass = type.kind === 'constructor'
  const implemented = isClass
    ? surelyImplemented(index, type).flatMap((tree) => index.definitionOf(tree, type) ?? [])
    : []
  const comment = docComment([
    ...described(definitionText(type, constraintSentences(type))),
    ...described(commentText(maker?.description ?? '')),
    ...versionTags(type),
    ...bases.map((base) => `@extends {${spell(base, 'closure')}}`),
    ...implemented.map((each) => `@implements {${externName(each)}}`),
    ...type.typeParameters.map((parameter) => `@template ${parameter.name}`),
    ...(maker?.signature
      ? signatureTags({ ...maker.signature, returns: undefined, returnsDescription: undefined })
      : []),
    ...(isClass && type.abstract ? ['@abstract'] : []),
    `@${type.kind}`,
  ])
  // Closure accepts `@template` only on a function, so a generic type gets an empty one as its value.
  const body =
    maker || type.typeParameters.length || type.noConstructor
      ? ` = function(${maker?.signature ? parameterList(maker.signature) : ''}) {}`
      : ''
  const members = type.members.filter(({ kind }) => kind !== 'constructor')
  return [comment, declaration(name) + body, ...members.flatMap((member) => memberExtern(name, member))]
}

function headOf(type: TypeDefinition): string[] {
  return [...described(definitionText(type, constraintSentences(type))), ...versionTags(type)]
}

function described(text: string): string[] {
  return text ? [text] : []
}

function declaration(name: string): string {
  return name.includes('.') ? name : `var ${name}`
}
