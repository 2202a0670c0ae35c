// A definition's doc tags and constraints, as the tags of a comment of its own or as sentences in a shared one.
import type { Constraints, DocTags, SignatureArgument } from '../model/types.js'
import { codeSpan, endsInFence } from '../text/text.js'
import { commentText } from './comment.js'

type Tagged = DocTags & { readonly constraints?: Constraints }

/** Each constraint with a value, with the tag that code states it in and the words that a sentence does. */
const CONSTRAINTS = [
  ['min', 'minimum', 'At least'],
  ['max', 'maximum', 'At most'],
  ['minLength', 'minLength', 'Its length is at least'],
  ['maxLength', 'maxLength', 'Its length is at most'],
  ['pattern', 'pattern', 'Matches'],
  ['format', 'format', 'In the format'],
] as const

/** The tags that Closure Compiler knows as well as TypeScript. */
export function versionTags({ deprecated, since }: DocTags): string[] {
  return [
    ...(deprecated ? [deprecated === true ? '@deprecated' : `@deprecated ${commentText(deprecated)}`] : []),
    ...(since ? [`@since ${commentText(since)}`] : []),
  ]
}

/** All the tags of an item, as the reader of code takes them back. */
export function docTags(item: Tagged): string[] {
  const { constraints, group, internal } = item
  return [
    ...(constraints?.integer ? ['@integer'] : []),
    ...CONSTRAINTS.flatMap(([key, tag]) =>
      constraints?.[key] === undefined ? [] : `@${tag} ${commentText(`${constraints[key]}`)}`,
    ),
    ...versionTags(item),
    ...(group ? [`@group ${commentText(group)}`] : []),
    ...(internal ? ['@internal'] : []),
  ]
}

export function constraintSentences({ constraints }: Tagged): string[] {
  if (!constraints) return []
  const limits = CONSTRAINTS.flatMap(([key, , words]) => {
    const value = constraints[key]
    return value === undefined ? [] : `${words} ${typeof value === 'string' ? codeSpan(value) : value}.`
  })
  return constraints.integer ? ['An integer.', ...limits] : limits
}

/** The tags as sentences, for a `@typedef` or a `@prop`, after which a tag would end the list of properties. */
export function tagSentences(item: Tagged): string[] {
  const { deprecated, since } = item
  if (!deprecated && !since) return constraintSentences(item)
  return [
    ...constraintSentences(item),
    ...(since ? [`Since ${since}.`] : []),
    ...(deprecated ? [deprecated === true ? 'Deprecated.' : `Deprecated: ${deprecated}`] : []),
  ]
}

export function defaultSentences(value: string | undefined): string[] {
  return value === undefined ? [] : [`Default ${codeSpan(value)}.`]
}

/** A description with some sentences after it, made safe for a comment. */
export function describedWith(description: string, sentences: readonly string[]): string {
  if (!sentences.length) return commentText(description)
  const gap = endsInFence(description) ? '\n' : description && ' '
  return commentText(description + gap + sentences.join(' '))
}

export function argumentText(arg: SignatureArgument): string {
  return describedWith(arg.description, [...defaultSentences(arg.default), ...constraintSentences(arg)])
}
