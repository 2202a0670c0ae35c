import { acceptedBy, defaultValue } from '../../model/defaults.js'
import { bindingName, isIdentifierName } from '../../model/identifiers.js'
import { keyOf } from '../../model/schema-queries.js'
import { passedArguments, resultOf } from '../../model/signature.js'
import { unionWithUndefined } from '../../model/type-expression/lowering.js'
import { isNamed, named, type TypeNode } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { Member, Signature, TypeDefinition } from '../../model/types.js'
import { commentText } from '../comment.js'
import { argumentText, defaultSentences, describedWith, tagSentences } from '../doc-tags.js'
import { type Dialect, safeCode, spellMember } from './spelling.js'

/** The definition that a tag is written for, whose types say what a default stands for. */
export interface TagSite {
  readonly dialect: Dialect
  readonly index: TypeIndex
  readonly owner: TypeDefinition
}

/** Joins the parts of a tag that are not empty. */
export function words(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}

/**
 * A name with its description. TypeScript scans what follows `[name]` as code, so a description that would be
 * an error there, such as one that opens with an emoji or a lone quote, comes after the hyphen that JSDoc allows.
 */
export function labelled(label: string, description: string): string {
  if (!description) return label
  return `${label}${label.endsWith(']') && !startsWithValidToken(description) ? ' -' : ''} ${description}`
}

function startsWithValidToken(text: string): boolean {
  if (/^[a-z]/i.test(text)) return true
  const token =
    /^(?:$|[\p{L}!$%&()*+,:-?[\]^_{-~-]|#\w|\.(?!\d)|\/(?!\*)|(?:0|[1-9]\d*)(?:\.\d*)?(?![\w$.])|`[^`]+`(?!`)|(["'])(?:(?!\1|```)[^\\\n])*\1)/u
  return token.test(text)
}

/** Whether a member's name can follow `@prop` or `@param`. */
export function hasTagName(member: Member): boolean {
  const key = keyOf(member)
  return !key.startsWith('-') && isIdentifierName(key.replaceAll('-', '_'))
}

/** A member's description, with its default and, unless its comment has room for them as tags, its doc tags. */
export function memberText(member: Member, notes = tagSentences(member)): string {
  const value = member.default ?? member.initial
  return describedWith(member.description, value === undefined ? notes : [...defaultSentences(value), ...notes])
}

/** `@prop {T} [name=default] Description`, or the same as a `@param` of a parameter. */
export function memberTag(member: Member, site: TagSite, parameter?: string): string {
  const name = parameter ? `${parameter}.${keyOf(member)}` : keyOf(member)
  const label = member.optional ? optionalLabel(name, member.default ?? member.initial, member.type.tree, site) : name
  return `${parameter ? '@param' : '@prop'} {${spellMember(member, site.dialect)}} ${labelled(label, memberText(member))}`
}

function optionalLabel(name: string, value: string | undefined, type: TypeNode, site: TagSite): string {
  return value === undefined ? `[${name}]` : `[${name}=${defaultLiteral(value, type, site)}]`
}

/** A signature's parameters as JavaScript writes them: `a, b, ...rest`. */
export function parameterList(signature: Signature): string {
  return passedArguments(signature)
    .map(({ name, rest }) => (rest ? '...' : '') + bindingName(name))
    .join(', ')
}

/** The `@param` and `@this` tags of a function. With a site for TypeScript, they also have defaults and properties. */
export function argumentTags(signature: Signature, spell: (tree: TypeNode) => string, given?: TagSite): string[] {
  const site = given?.dialect === 'typescript' ? given : undefined
  const args = passedArguments(signature)
  const lastRequired = args.findLastIndex(({ optional, rest }) => !optional && !rest)
  const params = args.flatMap((arg, index) => {
    const { optional, rest, members = [] } = arg
    const name = bindingName(arg.name)
    // TypeScript reads the lines of properties only below an `Object` (TS8032).
    const isListed = site && !rest && members.length > 0 && !arg.type.tree.text && members.every(hasTagName)
    const tree = isListed ? named('Object') : arg.type.tree
    const isOmittable = optional && index > lastRequired
    const single = isOmittable ? ({ kind: 'optional', of: tree } as const) : optional ? unionWithUndefined(tree) : tree
    const type = spell(isListed ? tree : rest ? { kind: 'rest', of: tree } : single)
    const label = !isOmittable ? name : site ? optionalLabel(name, arg.default, tree, site) : `[${name}]`
    const properties = isListed ? members.map((member) => memberTag(member, site, name)) : []
    return [`@param {${type}} ${labelled(label, argumentText(arg))}`, ...properties]
  })
  const self = signature.args.find(({ name }) => name === 'this')
  return self ? [...params, `@this {${spell(self.type.tree)}}`] : params
}

export function returnTags(signature: Signature, spell: (tree: TypeNode) => string): string[] {
  const { returnsDescription = '' } = signature
  const result = resultOf(signature) ?? (returnsDescription ? { kind: 'unknown' } : undefined)
  return result ? [words(`@return {${spell(result)}}`, commentText(returnsDescription))] : []
}

export function throwsTags({ throws = [] }: Signature, spell: (tree: TypeNode) => string): string[] {
  return throws.map(({ type, description }) =>
    words(`@throws {${type ? spell(type.tree) : '*'}}`, commentText(description)),
  )
}

/** A default as code. The type decides whether a text such as `5` is a string, and what it cannot decide is one. */
function defaultLiteral(text: string, type: TypeNode, { index, owner }: TagSite): string {
  if (isNamed(type, 'number', 'boolean') && /^(?:true|false|0|[1-9]\d*)$/.test(text)) return text
  const { value } = defaultValue(text, acceptedBy(index, type, owner)) ?? { value: undefined }
  if (typeof value === 'number' || typeof value === 'boolean')
    return /^-?[\d.]+$/.test(text) && !/^-?0\d/.test(text) ? text : `${value}`
  // A number may be given by a name or a product, such as `Infinity` or `60 * 1000`.
  const isSum = /^-?(?:[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*|\d+(?: ?[*+-] ?\d+)*)$/i.test(text)
  const isCode = (isSum && isNamed(type, 'number', 'boolean')) || /^(true|false|null|-?\d+(\.\d+)?)$/.test(text)
  if (value === undefined && isCode) return text
  const isStringBody = (value === undefined || value === text) && /^(?:[^"\\\n]|\\[^ux\d\n])*$/.test(text)
  const code = isStringBody ? `"${text}"` : JSON.stringify(value === undefined ? text : value)
  return safeCode(code).replaceAll('```', '`\\``')
}
