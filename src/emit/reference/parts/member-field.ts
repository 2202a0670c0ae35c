// What a table or a list says of one property.
import { isIdentifierName } from '../../../model/identifiers.js'
import { isSymbolKey, keyOf } from '../../../model/schema-queries.js'
import { isNamed, type TypeNode } from '../../../model/type-expression/tree.js'
import type { Member } from '../../../model/types.js'
import { fence } from '../../../text/text.js'
import { code, paragraphs } from '../markdown/inline.js'
import type { Names } from '../names.js'
import { nameMarkup } from '../plan.js'
import { typeText, valueCode } from '../typescript/code.js'
import { type Field, withNotes } from './fields.js'
import { constraintsNote, defaultNote, deprecation, examplesPart, sinceNote, valueNote } from './notes.js'

/** A longer type is shown in a fence, where it can break into lines. */
const LONGEST_IN_LINE = 100

/** How a member is shown, where that is not as its type declares it. */
interface MemberView {
  readonly type?: TypeNode
  readonly optional?: boolean
  readonly modifiers?: readonly string[]
}

export function memberField(member: Member, names: Names, view: MemberView = {}): Field {
  const { type: declared = member.type.tree, optional = member.optional, modifiers = [] } = view
  const type = optional ? withoutUndefined(declared) : declared
  const name = `${keyText(member)}${optional ? '?' : ''}`
  const notes = [
    constraintsNote(member.constraints),
    defaultNote(member, type, names),
    type.kind !== 'literal' && valueNote(member.readonly ? 'Value' : 'Initially', member.initial, type, names),
    member.setType && `Set with ${names.markup(member.setType.tree)}.`,
    aliasesNote(member, names),
    sinceNote(member),
  ]
  const text = withNotes(paragraphs(deprecation(member, names), names.prose(member.description)), notes)
  const shown = names.type(type)
  const isLong = typeText(shown).length > LONGEST_IN_LINE
  return {
    name: nameMarkup(name, [member]),
    type: [...modifiers, ...(isLong || type.kind === 'unknown' ? [] : [names.markup(type)])].join(' '),
    description: paragraphs(
      text,
      isLong && fence(propertyCode(name, shown), 'ts'),
      examplesPart(member.examples, names),
    ),
  }
}

/** A member's name as a key, in quotes where it needs them. */
export function keyText(member: Member): string {
  const key = keyOf(member)
  return isIdentifierName(key) || isSymbolKey(key) || /^\d+$/.test(key) ? key : JSON.stringify(key)
}

export function aliasesNote(member: Member, { owner }: Names): string {
  const aliases = owner?.members.filter((each) => each.aliasOf === member.name && each.static === member.static)
  const keys = new Set(aliases?.flatMap((alias) => (alias.internal ? [] : code(keyText(alias)))))
  return keys.size ? `Also named ${[...keys].join(', ')}.` : ''
}

/** Prettier reads `name: { … };` as a labelled block, and would take the semicolon away. */
function propertyCode(name: string, type: TypeNode): string {
  return valueCode(name, type).replace(/(?<=\});$/, '')
}

/** The type of what is optional, which need not say again that it may be `undefined`. */
function withoutUndefined(type: TypeNode): TypeNode {
  const types = type.kind === 'union' ? type.types.filter((part) => !isNamed(part, 'undefined')) : []
  return types.length > 1 ? { kind: 'union', types } : (types[0] ?? type)
}
