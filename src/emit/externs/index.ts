import { bindingName } from '../../model/identifiers.js'
import { toClosure } from '../../model/type-expression/to-closure.js'
import { unwrap } from '../../model/type-expression/tree.js'
import type { TypeDefinition } from '../../model/types.js'
import { commentText, docComment } from '../comment.js'
import { forComments } from '../jsdoc/for-comments.js'
import { spell, spellDefinition } from '../jsdoc/spelling.js'
import { parameterList } from '../jsdoc/tags.js'
import { memberExtern, recordType, signatureTags } from './members.js'

/** Declares a namespace and its parents. It skips those already in `declared`, and adds the new ones to that set. */
export function emitNamespace(namespace: string, declared: Set<string>): string[] {
  const parts = namespace.split('.')
  const missing = parts.map((_, index) => parts.slice(0, index + 1).join('.')).filter((name) => !declared.has(name))
  for (const name of missing) declared.add(name)
  return missing.map((name) => `/** @const */\n${declaration(name)} = {}`)
}

/** Closure externs for some types: comments and the declarations that they annotate. */
export function emitExterns(types: readonly TypeDefinition[]): string[] {
  return forComments(types, externName).flatMap((type) =>
    type.kind === 'type' || type.kind === 'method' ? typedefExtern(type) : classExterns(type),
  )
}

/** The name that externs declare a type under. */
export function externName({ namespace, name, fullName }: TypeDefinition): string {
  return namespace || name.includes('.') ? fullName : bindingName(name)
}

function typedefExtern(type: TypeDefinition): string[] {
  // Closure's typedefs take no type parameters.
  const unbound = type.typeParameters.map(({ name }) => name)
  const meaning = spellDefinition(type, 'closure', unbound) ?? recordType(type.members, unbound)
  return [docComment([...described(type.description), `@typedef {${meaning}}`]), declaration(externName(type))]
}

function classExterns(type: TypeDefinition): string[] {
  const name = externName(type)
  const maker = type.members.find(({ kind }) => kind === 'constructor')
  // Closure's `@extends` takes only a named type, and not a dictionary such as `Object<string, T>`.
  const bases = type.extends
    .map(({ tree }) => unwrap(toClosure(tree)))
    .filter(
      (base) => base.kind === 'unparsed' || (base.kind === 'name' && !(base.name === 'Object' && base.args.length)),
    )
  const comment = docComment([
    ...described(type.description),
    ...described(maker?.description),
    ...bases.map((base) => `@extends {${spell(base, 'closure')}}`),
    ...type.typeParameters.map((parameter) => `@template ${parameter.name}`),
    ...(maker?.signature ? signatureTags({ ...maker.signature, returns: undefined }) : []),
    `@${type.kind}`,
  ])
  // Closure accepts `@template` only on a function, so a generic type gets an empty one as its value.
  const body =
    maker || type.typeParameters.length
      ? ` = function(${maker?.signature ? parameterList(maker.signature) : ''}) {}`
      : ''
  const members = type.members.filter(({ kind }) => kind !== 'constructor')
  return [comment, declaration(name) + body, ...members.flatMap((member) => memberExtern(name, member))]
}

function described(description: string | undefined): string[] {
  return description ? [commentText(description)] : []
}

function declaration(name: string): string {
  return name.includes('.') ? name : `var ${name}`
}
