import { groupBy } from '../../js-utils/group-by.js'
import { isIdentifierName } from '../../model/identifiers.js'
import { isSymbolKey, keyOf } from '../../model/schema-queries.js'
import { quoted } from '../../model/type-expression/literals.js'
import { printSignature, printType } from '../../model/type-expression/print.js'
import { mapFreeNames } from '../../model/type-expression/traverse.js'
import { ANY, type TypeNode } from '../../model/type-expression/tree.js'
import type { Member } from '../../model/types.js'
import { undeclaredParameters } from '../repairs/type-parameters.js'
import { memberComment } from './comments.js'
import { functionAt } from './functions.js'
import type { ModuleScope, Place } from './module-scope.js'

export const INDENT = '  '

/** Wraps lines in braces. */
export function block(lines: readonly string[]): string {
  return lines.length ? `{\n${lines.join('\n')}\n}` : '{}'
}

/** Declares properties and functions, with a function's overloads together. Of other duplicates, the first is kept. */
export function declareMembers(
  scope: ModuleScope,
  members: readonly Member[],
  place: Place,
  prefix: (member: Member) => string = () => '',
): string[] {
  const kept = [...groupBy(members, keyOf).values()].flatMap(([first, ...others]) => {
    const overloads = others.filter(({ kind }) => kind === 'fn' && first.kind === 'fn')
    return [
      first,
      ...overloads.map((overload) => ({ ...overload, optional: first.optional, abstract: first.abstract })),
    ]
  })
  return kept.map((member) => {
    const lines = declareMember(scope, member, { ...place, location: member.type.location })
    const declared = lines.map((line) => INDENT + prefix(member) + line).join('\n')
    return memberComment(scope.index, member, place.owner, INDENT) + declared
  })
}

/** Writes a member's name as a key, in quotes where it needs them. */
function spellKey(name: string): string {
  if (isSymbolKey(name)) return name
  // Without quotes, `constructor` and `new` would declare a constructor instead of a member.
  if (name === 'constructor') return `[${quoted(name)}]`
  return isIdentifierName(name) && name !== 'new' ? name : quoted(name)
}

function declareMember(scope: ModuleScope, member: Member, place: Place): string[] {
  const key = `${spellKey(keyOf(member))}${member.optional ? '?' : ''}`
  const tree = member.static ? withoutTypeParameters(scope, member, place) : member.type.tree
  if (member.signature) return [key + printSignature(functionAt(scope, tree, place), ': ')]
  const type = printType(scope.translate(tree, place))
  // An accessor cannot be optional.
  if (!member.accessor || member.optional) return [`${member.readonly ? 'readonly ' : ''}${key}: ${type}`]
  const setType = member.setType ? printType(scope.translate(member.setType.tree, place)) : type
  return [`get ${key}(): ${type}`, ...(member.readonly ? [] : [`set ${key}(value: ${setType})`])]
}

/**
 * Replaces type parameters with `any` in a static member.
 * TypeScript does not let a static use its class's type parameters, and a property cannot declare its own.
 */
function withoutTypeParameters(scope: ModuleScope, { type, signature }: Member, { owner }: Place): TypeNode {
  const undeclared = signature ? [] : undeclaredParameters(scope.index, owner, [type.tree], [])
  const unbound = [...undeclared, ...owner.typeParameters].map(({ name }) => name)
  return mapFreeNames(type.tree, ({ name }) => (unbound.includes(name) ? ANY : undefined))
}
