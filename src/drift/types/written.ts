// Tells the types that code states from those that TypeScript only infers. What it infers of JavaScript is a guess: a
// parameter with the default `false` may well take a number too.

import { isClass, referencedName } from '../../read/code/syntax/nodes.js'
import { isJavascript } from '../../read/code/syntax/parse.js'
import { hasTag, tagsNamed } from '../../read/jsdoc/comment.js'
import { partsOf, splitType } from '../../read/jsdoc/tag-parts.js'
import { PARAMETER_TAGS, RESULT_TAGS } from '../../read/jsdoc/tag-types.js'
import { passedParameters } from '../code/option-use.js'
import { type CodeValue, implementationOf } from '../code/value.js'

/** The types that say nothing useful about a value. */
const VAGUE = /^[!?]?(?:Object|object|Function|unknown|\*|)=?$/

/** Whether all of a value's type is stated, or is what its users get in any case, as in TypeScript. */
export function isTyped({ site, comments, node }: CodeValue): boolean {
  if (!isJavascript(site.scope.source)) return true
  const tags = isClass(node) ? [] : comments.flatMap((comment) => tagsNamed(comment, 'type'))
  return tags.some(({ text }) => isStated(text)) || comments.some((comment) => hasTag(comment, 'overload'))
}

export function hasTypedResult(value: CodeValue): boolean {
  const tags = value.comments.flatMap((comment) => tagsNamed(comment, ...RESULT_TAGS))
  return isTyped(value) || tags.some(({ text }) => isStated(text))
}

/** Whether a function's result has a `VAGUE` type, which keeps the compiler from inferring the real one. */
export function hasVagueResult(value: CodeValue): boolean {
  const tags = value.comments.flatMap((comment) => tagsNamed(comment, ...RESULT_TAGS, 'type'))
  return !hasTypedResult(value) && tags.some(({ text }) => splitType(text).type !== undefined)
}

export function hasTypedParameter(value: CodeValue, position: number): boolean {
  const node = implementationOf(value)
  if (isTyped(value) || !node) return isTyped(value)
  const params = passedParameters(node)
  const param = params[position] ?? params.find(({ type }) => type === 'RestElement')
  if (!param) return false
  if (param.leadingComments?.some(({ value: text }) => text.includes('@type'))) return true
  const all = value.comments
    .flatMap((comment) => tagsNamed(comment, ...PARAMETER_TAGS))
    .map(({ text }) => ({ type: splitType(text).type, name: partsOf(text).name.replace(/^\.\.\./, '') }))
  const isUnderObject = (name: string): boolean =>
    /^!?[Oo]bject=?$/.test(all.find((tag) => name.startsWith(`${tag.name}.`))?.type ?? '')
  // The lines that typal adds under a named type count as parameters in TypeScript 7, which gives them to the next ones.
  if (all.filter(({ name }) => !isUnderObject(name))[position]?.name.includes('.')) return false
  const tags = all.filter(({ name }) => !name.includes('.'))
  const name = referencedName(
    param.type === 'AssignmentPattern' ? param.left : param.type === 'RestElement' ? param.argument : param,
  )
  // A pattern has no name, so TypeScript gives it the tag in its position.
  return (name ? tags.find((tag) => tag.name === name) : tags[position])?.type !== undefined
}

function isStated(text: string): boolean {
  return !VAGUE.test(splitType(text).type?.trim() ?? '')
}
