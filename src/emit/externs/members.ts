import { accessOf, isOnInstance, keyOf } from '../../model/schema-queries.js'
import { signatureFrom } from '../../model/signature.js'
import { isRecordKey, toClosure } from '../../model/type-expression/to-closure.js'
import { isNamed, type TypeNode, unwrap } from '../../model/type-expression/tree.js'
import type { Member, Signature } from '../../model/types.js'
import { docComment } from '../comment.js'
import { constraintSentences, versionTags } from '../doc-tags.js'
import { evenlySpaced, safeCode, spell, spellMember } from '../jsdoc/spelling.js'
import { argumentTags, hasTagName, memberText, parameterList, returnTags, throwsTags } from '../jsdoc/tags.js'

/** The comment and the declaration of a member of a record, an interface or a class. */
export function memberExtern(owner: string, member: Member): string[] {
  const key = keyOf(member)
  const target = `${owner}${member.static ? '' : '.prototype'}${accessOf(key, quoted)}`
  const signature = signatureOf(member)
  const isSpelledOut = !member.optional && !member.noParams && !isConstructorType(closureTypeOf(member))
  const tags = signature && isSpelledOut ? signatureTags(signature) : [typeTag(member)]
  const body = signature ? ` = function(${member.noParams ? '' : parameterList(signature)}) {}` : ''
  return [
    docComment([memberText(member, constraintSentences(member)), ...versionTags(member), ...tags].filter(Boolean)),
    target + body,
  ]
}

export function signatureTags(signature: Signature): string[] {
  const { returns, async } = signature
  const isVoid = returns && isNamed(returns.tree, 'void')
  return [
    ...signature.typeParameters.map(({ name }) => `@template ${name}`),
    ...argumentTags(signature, spellEvenly),
    ...(isVoid && !async ? [] : returnTags(isVoid ? { ...signature, returns: undefined } : signature, spellEvenly)),
    ...throwsTags(signature, spellEvenly),
  ]
}

/** Members as one type: `{ a: string, b: (number|undefined) }`. */
export function recordType(members: readonly Member[], unbound: readonly string[]): string {
  const fields = members
    .filter((member) => isOnInstance(member) && isRecordKey(member.name))
    .map((member) => {
      const key = keyOf(member)
      const type = spellMember(member, 'closure', unbound)
      const isUnion = toClosure(closureTypeOf(member), unbound).kind === 'union'
      const value = member.optional ? `(${orUndefined(type)})` : isUnion ? `(${type})` : type
      return `${hasTagName(member) ? key : quoted(key)}: ${value}`
    })
  return fields.length ? `{ ${fields.join(', ')} }` : '!Object'
}

function closureTypeOf({ closure, type }: Member): TypeNode {
  return (closure ?? type).tree
}

/** The signature of a member, including a property of a function type, since externs declare that as a function. */
function signatureOf(member: Member): Signature | undefined {
  if (member.signature && !member.closure) return member.signature
  const callable = unwrap(closureTypeOf(member))
  return callable.kind === 'function' && callable.style === 'closure'
    ? signatureFrom(callable, member.location)
    : undefined
}

function isConstructorType(tree: TypeNode): boolean {
  const node = unwrap(tree)
  return node.kind === 'function' && node.isNew
}

function typeTag(member: Member): string {
  const type = spellEvenly(closureTypeOf(member))
  return `@type {${member.optional ? orUndefined(type) : type}}`
}

function spellEvenly(tree: TypeNode): string {
  return spell(evenlySpaced(toClosure(tree)), 'closure')
}

function orUndefined(type: string): string {
  return `${/^[\w.]+$/.test(type) ? type : `(${type})`}|undefined`
}

function quoted(key: string): string {
  return safeCode(JSON.stringify(key))
}
