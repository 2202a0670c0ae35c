// How types are written in comments. The spacing and parentheses are those that existing projects have committed.

import { memoize } from '../../js-utils/memoize.js'
import { childrenOf, withChildren } from '../../model/type-expression/children.js'
import { printType } from '../../model/type-expression/print.js'
import { grouped, toClosure } from '../../model/type-expression/to-closure.js'
import { toJsdoc } from '../../model/type-expression/to-jsdoc.js'
import { freeNames, mapChildren } from '../../model/type-expression/traverse.js'
import { ALL, elementOf, type FunctionType, type TypeNode, unwrap } from '../../model/type-expression/tree.js'
import type { Member, TypeDefinition } from '../../model/types.js'

/** Whose compiler reads the comment: TypeScript's, or Closure's. */
export type Dialect = 'typescript' | 'closure'

/** A type inside the braces of a tag. `unbound` names type parameters that Closure has no declaration of. */
export function spell(tree: TypeNode, dialect: Dialect, unbound?: readonly string[]): string {
  return safeCode(printType(dialect === 'closure' ? toClosure(tree, unbound) : toJsdoc(tree)))
}

export function spellMember(member: Member, dialect: Dialect, unbound?: readonly string[]): string {
  if (dialect === 'closure') return spellForClosure(member.closure?.tree ?? member.type.tree, unbound)
  const tree = typescriptTypeOf(member)
  if (member.noParams) return spell(tree, dialect)
  // A tree with `text` was parsed from the schema and may be shared by many members, so only such trees are cached.
  return tree.text ? spellShared(tree) : spellForTypescript(tree)
}

const spellShared = memoize(spellForTypescript)

function spellForTypescript(tree: TypeNode): string {
  const callable = unwrap(tree)
  const isAsTyped = callable.kind !== 'function' || (callable.style === 'arrow' && callable.text)
  return spell(isAsTyped ? tree : evenlySpaced(callable), 'typescript')
}

/** What a definition's name stands for, if that is not an object with members. */
export function spellDefinition(
  definition: TypeDefinition,
  dialect: Dialect,
  unbound?: readonly string[],
): string | undefined {
  const { type, closure, signature } = definition
  if (dialect === 'closure') return (closure ?? type) && spellForClosure((closure ?? type)?.tree ?? ALL, unbound)
  if (type?.tree.kind !== 'function' || !signature?.async) return type && spell(type.tree, dialect)
  return spell({ ...type.tree, returns: unwrap(type.tree.returns ?? ALL) }, dialect)
}

/** The same type without the author's spacing, and with each union in one pair of parentheses. */
export function evenlySpaced(node: TypeNode): TypeNode {
  if (node.kind === 'unparsed' || isTight(node)) return node
  if (node.kind === 'group' && (node.of.kind === 'union' || node.of.kind === 'group')) return evenlySpaced(node.of)
  const mapped = mapChildren(node, evenlySpaced)
  return grouped(mapped.text === undefined ? mapped : withChildren(mapped, childrenOf(mapped)))
}

/** Whether a type such as `!Array<!A>` was typed with nothing between its parts. */
function isTight(node: TypeNode): boolean {
  if (node.kind === 'nonNull') return isTight(node.of) && node.text === `!${node.of.text}`
  if (node.kind !== 'name') return false
  const [only] = node.args
  return only ? isTight(only) && node.text === `${node.name}<${only.text}>` : node.text === node.name
}

/**
 * The type to show TypeScript for a member. A function type in its `closure` attribute wins, unless its `type`
 * attribute is a function type that mentions the same names.
 */
function typescriptTypeOf({ type, closure }: Member): TypeNode {
  if (!closure || unwrap(closure.tree).kind !== 'function') return type.tree
  const names = (tree: TypeNode): string =>
    freeNames(toClosure(tree))
      .filter((name) => !/^(void|undefined|Array)$/.test(name))
      .sort()
      .join()
  return unwrap(type.tree).kind === 'function' && names(type.tree) === names(closure.tree) ? type.tree : closure.tree
}

function spellForClosure(tree: TypeNode, unbound?: readonly string[]): string {
  const lowered = toClosure(tree, unbound)
  const isFromElements = tree.kind === 'function' && !tree.text && !tree.isNew
  return safeCode(isFromElements && lowered.kind === 'function' ? tightlySpaced(lowered) : printType(lowered))
}

function tightlySpaced({ params, returns }: FunctionType): string {
  const print = (node: TypeNode = ALL): string => printType(grouped(node))
  const printed = params.map(({ name, type, optional, rest }) => {
    if (name === 'this') return `this: ${print(type)}`
    return rest ? `...${print(elementOf(type))}` : print(type) + (optional ? '=' : '')
  })
  return `function(${printed.join(',')})${returns ? `: ${print(returns)}` : ''}`
}

/**
 * Escapes the end of a comment in a type or a value.
 * Valid code has that sequence only inside a string, where the added backslash changes nothing.
 */
export function safeCode(code: string): string {
  return code.includes('*/') ? code.replaceAll('*/', '*\\/') : code
}
