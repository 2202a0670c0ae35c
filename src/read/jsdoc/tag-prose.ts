import { codeSpan } from '../../text/text.js'
import type { Tag } from './comment.js'
import { partsOf, proseAfterType } from './tag-parts.js'

/** The tags that are left out of a description, because they instruct a compiler and tell a reader nothing. */
const DIRECTIVES = new Set(
  `access api async augments class const constant constructor enum export exports extends final flow format func function
  generator implements inheritDoc inheritdoc inline inner instance lends memberOf memberof method name namespace
  noinline nosideeffects overload override privateRemarks public readonly satisfies sealed static suppress this
  ts-check ts-expect-error ts-ignore ts-nocheck type virtual`.split(/\s+/),
)
const NAMING = new Set(['param', 'arg', 'argument', 'template', 'typeParam'])

/** A description, followed as Markdown by the tags that a schema has no place for. */
export function withTags(description: string, tags: readonly Tag[]): string {
  return [description, ...tags.map(proseOf)].filter(Boolean).join('\n\n')
}

function proseOf({ name, text }: Tag): string {
  if (DIRECTIVES.has(name)) return ''
  if (NAMING.has(name)) {
    const parts = partsOf(text)
    const fallback = parts.default === undefined ? '' : ` Default ${codeSpan(parts.default)}.`
    return parts.description || fallback ? `- ${codeSpan(parts.name)}: ${(parts.description + fallback).trim()}` : ''
  }
  if (/^(?:desc|description|classdesc|summary|remarks)$/.test(name)) return text
  if (name === 'return' || name === 'returns') {
    const result = proseAfterType(text)
    return result && `Returns: ${result}`
  }
  const label = name.charAt(0).toUpperCase() + name.slice(1)
  return text ? `${label}:${text.startsWith('```') ? '\n\n' : ' '}${text}` : `${label}.`
}
