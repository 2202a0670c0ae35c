// Scripts often take a function's whole type from the schema, as in `@type {_shelf.fill}`. Such a tag says which
// definition the function implements. It says nothing of what the function does, so the compiler must not see it.
import type { TypeIndex } from '../model/type-index.js'
import type { TypeDefinition } from '../model/types.js'
import type { Tag } from '../read/jsdoc/comment.js'
import type { CodeValue } from './code/value.js'

const TYPE_TAG = /@type\s*\{\s*!?([\w$.]+)\s*\}/g

/** The method that a value's comment names as its type. */
export function borrowedType(index: TypeIndex, { comments }: CodeValue): TypeDefinition | undefined {
  return comments.flatMap(({ tags }) => tags.flatMap((tag) => methodIn(index, tag) ?? []))[0]
}

/** A value whose comments lack such tags. */
export function withOwnTypes(index: TypeIndex, value: CodeValue): CodeValue {
  const comments = value.comments.map((each) => ({ ...each, tags: each.tags.filter((tag) => !methodIn(index, tag)) }))
  return { ...value, comments }
}

/** A script without such tags. */
export function withoutBorrowedTypes(index: TypeIndex, text: string): string {
  return text.replace(TYPE_TAG, (tag, name: string) => (index.resolve(name)?.kind === 'method' ? '' : tag))
}

function methodIn(index: TypeIndex, { name, text }: Tag): TypeDefinition | undefined {
  const [[, written = ''] = []] = `@${name} ${text}`.matchAll(TYPE_TAG)
  const found = index.resolve(written)
  return found?.kind === 'method' ? found : undefined
}
