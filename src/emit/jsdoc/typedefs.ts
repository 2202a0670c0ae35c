import { isIdentifierName } from '../../model/identifiers.js'
import { isOnInstance, isSymbolKey, keyOf } from '../../model/schema-queries.js'
import type { TypeParameter } from '../../model/type-expression/tree.js'
import type { Member, TypeDefinition, TypeImport } from '../../model/types.js'
import { commentText, docComment, examplesText } from '../comment.js'
import { forComments } from './for-comments.js'
import { type Dialect, spell, spellDefinition, spellMember } from './spelling.js'
import { hasTagName, memberTag, words } from './tags.js'

export const SUPPRESS_TAG = '@suppress {nonStandardJsDocs}'

interface TypedefStyle {
  readonly mode: 'plain' | 'namespace' | 'closure'
  /** Leaves out the tag that stops Closure Compiler from warning of comments that are meant for editors. */
  readonly noSuppress: boolean
}

/** One `@typedef` with its `@prop` lines. */
type Typedef = readonly string[]

/**
 * Writes the typedefs of types and imports. Closure reads only one typedef per comment, so its mode gives each its own.
 */
export function emitTypedefs(
  definitions: readonly TypeDefinition[],
  imports: readonly TypeImport[],
  style: TypedefStyle,
): string[] {
  const types = forComments(definitions, (type) => (style.mode === 'plain' ? type.name : type.fullName))
  const imported = imports.map((item) => importTypedef(item, style))
  const dialect = style.mode === 'closure' ? 'closure' : 'typescript'
  const apart = (type: TypeDefinition): Typedef[] =>
    typedefsOf(type, style, dialect).map((typedef) => [
      ...type.typeParameters.map((item) => templateTag(item, dialect)),
      ...typedef,
    ])
  if (style.mode === 'closure') {
    const suppress = style.noSuppress ? [] : [SUPPRESS_TAG]
    return [...types.flatMap(apart), ...imported].map((lines) => docComment([...suppress, ...lines]))
  }
  // A `@template` belongs to a whole comment, so each generic typedef needs one of its own.
  const isGeneric = (type: TypeDefinition): boolean => type.typeParameters.length > 0
  const shared = imported.flat()
  for (const type of types) {
    if (isGeneric(type)) continue
    for (const typedef of typedefsOf(type, style, dialect)) for (const line of typedef) shared.push(line)
  }
  return [shared, ...types.filter(isGeneric).flatMap(apart)]
    .filter((lines) => lines.length)
    .map((lines) => docComment(lines))
}

function importTypedef({ from, name, fullName }: TypeImport, { mode }: TypedefStyle): Typedef {
  const isQualified = mode !== 'plain' && fullName.split('.').every(isIdentifierName)
  return [
    `@typedef {${spell({ kind: 'import', module: from, name, args: [] }, 'typescript')}} ${isQualified ? fullName : name}`,
  ]
}

function typedefsOf(type: TypeDefinition, { mode }: TypedefStyle, dialect: Dialect): Typedef[] {
  const prefix = mode !== 'plain' && type.namespace ? `${type.namespace}.` : ''
  const kind = type.kind !== 'type' && type.kind !== 'method' && `\`＠${type.kind}\``
  const typedef = (meaning: string, name: string): string =>
    words(`@typedef {${meaning}}`, name, kind, commentText(type.description))
  const applied = type.typeParameters.length ? `<${type.typeParameters.map(({ name }) => name).join(', ')}>` : ''

  const members = type.members.filter(isOnInstance)
  const tagged = members.filter(hasTagName)
  const bases = [
    ...type.extends.map(({ tree }) => spell({ kind: 'intersection', types: [tree] }, 'typescript')),
    ...(tagged.length < members.length ? [inlineMembers(members)] : []),
  ]
  const ownName = `${prefix}${bases.length ? '$' : ''}${type.name}`
  return [
    ...(prefix ? [[typedef(prefix + type.name + applied, type.name)]] : []),
    ...(bases.length ? [[typedef([ownName + applied, ...bases].join(' & '), prefix + type.name)]] : []),
    [typedef(spellDefinition(type, dialect) ?? 'Object', ownName), ...tagged.map((member) => propTag(member, dialect))],
  ]
}

function propTag(member: Member, dialect: Dialect): string {
  const tag = memberTag(member, dialect)
  return member.examples.length ? `${tag}\n${examplesText(member.examples)}` : tag
}

/** The members whose names no `@prop` can hold, as an object type. */
function inlineMembers(members: readonly Member[]): string {
  const fields = members
    .filter((member) => !hasTagName(member))
    .map((member) => {
      const name = keyOf(member)
      const key = isSymbolKey(name) ? name : spell({ kind: 'literal', value: JSON.stringify(name) }, 'typescript')
      return `${key}${member.optional ? '?' : ''}: ${spellMember(member, 'typescript')}`
    })
  return `{ ${fields.join(', ')} }`
}

export function templateTag({ name, constraint, default: fallback }: TypeParameter, dialect: Dialect): string {
  if (dialect === 'closure') return `@template ${name}`
  return words(
    '@template',
    constraint && `{${spell(constraint, dialect)}}`,
    fallback ? `[${name}=${spell(fallback, dialect)}]` : name,
  )
}
