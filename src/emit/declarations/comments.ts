import { acceptedBy, defaultValue, spelledValue } from '../../model/defaults.js'
import { bindingName } from '../../model/identifiers.js'
import { keyOf } from '../../model/schema-queries.js'
import { quoted } from '../../model/type-expression/literals.js'
import { printType } from '../../model/type-expression/print.js'
import { toTypescript } from '../../model/type-expression/to-typescript.js'
import { ALL, type TypeNode } from '../../model/type-expression/tree.js'
import type { TypeIndex } from '../../model/type-index.js'
import type { Member, Signature, TypeDefinition } from '../../model/types.js'
import { commentText, docComment, examplesText } from '../comment.js'
import { argumentText, docTags } from '../doc-tags.js'
import { safeCode } from '../jsdoc/spelling.js'
import { memberText, words } from '../jsdoc/tags.js'
import { surelyImplemented } from '../repairs/implemented.js'
import { withValidSyntax } from '../repairs/syntax.js'

/** The doc comment of a definition with its line break, or nothing if there is nothing to say. */
export function commentOf(index: TypeIndex, definition: TypeDefinition): string {
  const { link, value } = definition
  const inClause = surelyImplemented(index, definition)
  const others = definition.implements?.filter(({ tree }) => !inClause.includes(tree)) ?? []
  return itemComment(definition, '', [
    ...(value ? [`@default ${commentText(value)}`] : []),
    ...others.map(({ tree }) => `@implements {${inTag(tree)}}`),
    ...(link ? [`@see ${commentText(link)}`] : []),
  ])
}

/** The doc comment of a member, in the same way. */
export function memberComment(index: TypeIndex, member: Member, owner: TypeDefinition, indent: string): string {
  const text = member.default ?? member.initial
  if (text === undefined) return itemComment(member, indent, [])
  // A string needs its quotes where it would be taken for another value, as `5`, `true` and nothing at all would.
  const isAmbiguous = !text || spelledValue(text) !== undefined
  const isBareString = isAmbiguous && defaultValue(text, acceptedBy(index, member.type.tree, owner))?.value === text
  return itemComment(member, indent, [
    `@default ${isBareString ? commentText(quoted(text)) : commentText(text) || "''"}`,
  ])
}

/** Lines as a doc comment with its line break, which stays on one line if it can. */
export function commentWith(given: readonly string[], indent = ''): string {
  const lines = given.filter(Boolean)
  const text = lines.join('\n')
  if (!text) return ''
  return text.includes('\n') ? `${docComment(lines, indent)}\n` : `${indent}/** ${text} */\n`
}

function itemComment(item: TypeDefinition | Member, indent: string, tags: readonly string[]): string {
  const { description, signature, examples } = item
  return commentWith(
    [
      commentText(description),
      ...(signature ? signatureTags(signature) : []),
      ...tags,
      ...docTags(item),
      examples.length ? `@example\n${examplesText(examples)}` : '',
    ],
    indent,
  )
}

function signatureTags({ args, returnsDescription, throws = [] }: Signature): string[] {
  const described = args.flatMap((arg) => [
    [bindingName(arg.name), argumentText(arg)],
    ...(arg.members ?? []).map((member) => [
      `${bindingName(arg.name)}.${bindingName(keyOf(member))}`,
      memberText(member),
    ]),
  ])
  return [
    ...described.flatMap(([name, text]) => (text ? `@param ${name} ${text}` : [])),
    ...(returnsDescription ? [`@returns ${commentText(returnsDescription)}`] : []),
    ...throws.map(({ type, description }) =>
      words('@throws', type && `{${inTag(type.tree)}}`, commentText(description)),
    ),
  ]
}

/** A type in a tag, where it needs no import, since TypeScript does not check the comments of declarations. */
function inTag(tree: TypeNode): string {
  return safeCode(printType(toTypescript(withValidSyntax(tree, { self: ALL }))))
}
