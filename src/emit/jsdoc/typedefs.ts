import { isIdentifierName } from '../../model/identifiers.js'
import { isOnInstance, isSymbolKey, keyOf } from '../../model/schema-queries.js'
import type { TypeParameter } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { Member, TypeDefinition, TypeImport } from '../../model/types.js'
import { codeSpan } from '../../text/text.js'
import { docComment, examplesText } from '../comment.js'
import { describedWith, tagSentences } from '../doc-tags.js'
import { forComments } from './for-comments.js'
import { type CommentScope, commentName } from './names.js'
import { type Dialect, spell, spellDefinition, spellMember } from './spelling.js'
import { hasTagName, memberTag, type TagSite, words } from './tags.js'

export const SUPPRESS_TAG = '@suppress {nonStandardJsDocs}'

interface TypedefStyle {
  readonly mode: 'plain' | 'namespace' | 'closure'
  /** Leaves out the tag that stops Closure Compiler from warning of comments that are meant for editors. */
  readonly noSuppress: boolean
  /** All that the block defines, which may be more than one call writes. */
  readonly index: TypeIndex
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
  const dialect = style.mode === 'closure' ? 'closure' : 'typescript'
  const scope: CommentScope = { index: style.index, dialect, naming: style.mode === 'plain' ? 'short' : 'full' }
  const types = forComments(definitions, scope).filter(({ kind }) => kind !== 'namespace')
  const imported = importTypedefs(imports, types, style)
  const apart = (type: TypeDefinition): Typedef[] =>
    typedefsOf(type, scope).map((typedef) => [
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
    for (const typedef of typedefsOf(type, scope)) for (const line of typedef) shared.push(line)
  }
  return [shared, ...types.filter(isGeneric).flatMap(apart)]
    .filter((lines) => lines.length)
    .map((lines) => docComment(lines))
}

/** The typedefs of the imports whose names no type, and no earlier import, has taken. */
function importTypedefs(
  imports: readonly TypeImport[],
  types: readonly TypeDefinition[],
  { mode }: TypedefStyle,
): Typedef[] {
  const taken = new Set(imports.length ? types.map(({ name }) => name) : [])
  return imports.flatMap(({ from, name, namespace, fullName }) => {
    const local = (mode !== 'plain' || !namespace) && fullName.split('.').every(isIdentifierName) ? fullName : name
    if (taken.has(local)) return []
    taken.add(local)
    return [[`@typedef {${spell({ kind: 'import', module: from, name, args: [] }, 'typescript')}} ${local}`]]
  })
}

/** A definition's description, and a list of what an enum's values are, since a typedef has only their union. */
export function definitionText(type: TypeDefinition, notes = tagSentences(type)): string {
  const items = (type.values ?? []).map((item) => {
    const value = item.value === undefined ? 'computed' : codeSpan(JSON.stringify(item.value))
    const text = words(`- ${codeSpan(item.name)} is ${value}.`, item.description)
    return describedWith(text, tagSentences(item))
  })
  const text = describedWith(type.description, notes)
  return items.length ? [text || 'Its values:', ...items].join('\n') : text
}

function typedefsOf(type: TypeDefinition, scope: CommentScope): Typedef[] {
  const prefix = scope.naming === 'full' && type.namespace ? `${type.namespace}.` : ''
  const name = commentName(type, { naming: 'short' })
  const kind = type.kind !== 'type' && type.kind !== 'method' && `\`＠${type.kind}\``
  const description = definitionText(type)
  const typedef = (meaning: string, declared: string): string =>
    words(`@typedef {${meaning}}`, declared, kind, description)
  const site = { ...scope, owner: type }
  const applied = type.typeParameters.length ? `<${type.typeParameters.map(({ name }) => name).join(', ')}>` : ''

  const members = type.members.filter(isOnInstance)
  const tagged = members.filter(hasTagName)
  const bases = [
    ...type.extends.map(({ tree }) => spell({ kind: 'intersection', types: [tree] }, 'typescript')),
    ...(tagged.length < members.length ? [inlineMembers(members)] : []),
  ]
  const ownName = prefix + (bases.length ? name.replace(/[^.]*$/, '$$$&') : name)
  return [
    ...(prefix ? [[typedef(prefix + name + applied, name)]] : []),
    ...(bases.length ? [[typedef([ownName + applied, ...bases].join(' & '), prefix + name)]] : []),
    [
      typedef(spellDefinition(type, scope.dialect) ?? 'Object', ownName),
      ...tagged.map((member) => propTag(member, site)),
    ],
  ]
}

function propTag(member: Member, site: TagSite): string {
  const tag = memberTag(member, site)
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
