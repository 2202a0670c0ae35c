import { bindingName } from '../../model/identifiers.js'
import { keyOf } from '../../model/schema-queries.js'
import { resultOf } from '../../model/signature.js'
import { unionWithUndefined } from '../../model/type-expression/lowering.js'
import { isNamed, type TypeNode } from '../../model/type-expression/tree.js'
import type { Member, Signature, SignatureArgument } from '../../model/types.js'
import { codeSpan, endsInFence } from '../../text/text.js'
import { commentText } from '../comment.js'
import { type Dialect, safeCode, spellMember } from './spelling.js'

/** Joins the parts of a tag that are not empty. */
export function words(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ')
}

const VALID_FIRST_TOKEN =
  /^(?:$|[\p{L}!$%&()*+,:-?[\]^_{-~-]|#\w|\.(?!\d)|\/(?!\*)|(?:0|[1-9]\d*)(?:\.\d*)?(?![\w$.])|`[^`]+`(?!`)|(["'])(?:(?!\1|```)[^\\\n])*\1)/u

/**
 * A name with its description. TypeScript scans what follows `[name]` as code, so a description that would be
 * an error there, such as one that opens with an emoji or a lone quote, comes after the hyphen that JSDoc allows.
 */
export function labelled(label: string, description: string): string {
  if (!description) return label
  return `${label}${label.endsWith(']') && !VALID_FIRST_TOKEN.test(description) ? ' -' : ''} ${description}`
}

/** Whether a member's name can follow `@prop` or `@param`. */
export function hasTagName(member: Member): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$-]*$/u.test(keyOf(member))
}

/** A member's description, with its default. */
export function memberText({ description, default: fallback, initial }: Member): string {
  const value = fallback ?? initial
  if (value === undefined) return commentText(description)
  const gap = endsInFence(description) ? '\n' : description && ' '
  return commentText(`${description}${gap}Default ${codeSpan(value)}.`)
}

/** `@prop {T} [name=default] Description`, or the same as a `@param` of an owner. */
export function memberTag(member: Member, dialect: Dialect, owner?: string): string {
  const name = owner ? `${owner}.${keyOf(member)}` : keyOf(member)
  const value = member.default ?? member.initial
  const fallback = value === undefined ? '' : `=${defaultLiteral(value, member.type.tree)}`
  const label = member.optional ? `[${name}${fallback}]` : name
  return `${owner ? '@param' : '@prop'} {${spellMember(member, dialect)}} ${labelled(label, memberText(member))}`
}

/** The arguments that a call passes, which leaves out `this`. */
function passedArguments({ args }: Signature): SignatureArgument[] {
  return args.filter(({ name }) => name !== 'this')
}

/** A signature's parameters as JavaScript writes them: `a, b, ...rest`. */
export function parameterList(signature: Signature): string {
  return passedArguments(signature)
    .map(({ name, rest }) => (rest ? '...' : '') + bindingName(name))
    .join(', ')
}

/** The `@param` and `@this` tags of a function. */
export function argumentTags(signature: Signature, spell: (tree: TypeNode) => string): string[] {
  const args = passedArguments(signature)
  const lastRequired = args.findLastIndex(({ optional, rest }) => !optional && !rest)
  const params = args.map(({ name, type: { tree }, optional, rest, description }, index) => {
    const isOmittable = optional && index > lastRequired
    const single = isOmittable ? ({ kind: 'optional', of: tree } as const) : optional ? unionWithUndefined(tree) : tree
    const type = spell(rest ? { kind: 'rest', of: tree } : single)
    const label = isOmittable ? `[${bindingName(name)}]` : bindingName(name)
    return `@param {${type}} ${labelled(label, commentText(description))}`
  })
  const self = signature.args.find(({ name }) => name === 'this')
  return self ? [...params, `@this {${spell(self.type.tree)}}`] : params
}

export function returnTags(signature: Signature, spell: (tree: TypeNode) => string): string[] {
  const result = resultOf(signature)
  return result ? [`@return {${spell(result)}}`] : []
}

function defaultLiteral(value: string, type: TypeNode): string {
  // A number may be given by a name or a product, such as `Infinity` or `60 * 1000`.
  if (
    isNamed(type, 'number', 'boolean') &&
    /^-?(?:[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*|\d+(?: ?[*+-] ?\d+)*)$/i.test(value)
  )
    return value
  if (/^(true|false|null|-?\d+(\.\d+)?)$/.test(value)) return value
  const isStringBody = /^(?:[^"\\\n]|\\[^ux\d\n])*$/.test(value)
  return safeCode(isStringBody ? `"${value}"` : JSON.stringify(value)).replaceAll('```', '`\\``')
}
