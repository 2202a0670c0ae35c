import { bindingName } from '../../model/identifiers.js'
import type { Member, TypeDefinition } from '../../model/types.js'
import { commentText, docComment, examplesText } from '../comment.js'

/** The doc comment of a declaration with its line break, or nothing if there is nothing to say. */
export function commentOf(item: TypeDefinition | Member, indent = ''): string {
  const { description, signature, examples } = item
  const described = signature?.args.filter((arg) => arg.description) ?? []
  const fallback = 'optional' in item ? (item.default ?? item.initial) : undefined
  const link = 'noToc' in item ? item.link : undefined
  const lines = [
    commentText(description),
    ...described.map((arg) => `@param ${bindingName(arg.name)} ${commentText(arg.description)}`),
    fallback === undefined ? '' : `@default ${commentText(fallback) || "''"}`,
    link ? `@see ${commentText(link)}` : '',
    examples.length ? `@example\n${examplesText(examples)}` : '',
  ].filter(Boolean)
  const text = lines.join('\n')
  if (!text) return ''
  return text.includes('\n') ? `${docComment(lines, indent)}\n` : `${indent}/** ${text} */\n`
}
