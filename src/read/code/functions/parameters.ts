// Joins a function's parameters with the `@param` tags that describe them.

import type * as ast from '@babel/types'
import { variableAt, walk } from '../../../babel/visits.js'
import { asParameter } from '../../../model/type-expression/parse.js'
import type { TypeNode } from '../../../model/type-expression/tree.js'
import { type DocComment, type Tag, tagsNamed } from '../../jsdoc/comment.js'
import { partsOf } from '../../jsdoc/tag-parts.js'
import { PARAMETER_TAGS } from '../../jsdoc/tag-types.js'
import type { ReadingSite } from '../reading.js'
import type { CallableParameter } from '../syntax/callable.js'
import { commentOn } from '../syntax/comments.js'
import { isFunction } from '../syntax/nodes.js'
import { isJavascript } from '../syntax/parse.js'
import { taggedType, typeInComment } from '../value-type.js'

export interface DescribedParameter extends CallableParameter {
  readonly name: string
  readonly tag?: Tag
  /** The tags of its properties, such as `@param options.limit`. */
  readonly propertyTags: readonly Tag[]
}

export function nameInTag({ text }: Tag): string {
  return partsOf(text).name.replace(/^\.\.\.|\.\.\.$|[:,]$/g, '')
}

/** The parameters with their tags. With no `declared` ones, as in an `@overload`, the tags alone list them. */
export function describeParameters(
  site: ReadingSite,
  comment: DocComment,
  declared?: readonly CallableParameter[],
): DescribedParameter[] {
  const tags = tagsNamed(comment, ...PARAMETER_TAGS)
  const own = tags.filter((tag) => !/[.[]/.test(nameInTag(tag)))
  const isJs = isJavascript(site.scope.source)
  // A function with no parameters may still take some, through `arguments`.
  const params =
    declared?.length || (declared && !isJs)
      ? declared
      : own.map((tag): CallableParameter => ({ name: nameInTag(tag) || undefined, optional: false, rest: false }))
  const names = new Set(params.map(({ name }) => name))
  const shift = Number(params[0]?.name === 'this')
  const described = params.map((param, index): DescribedParameter => {
    const atPosition = own[index - shift]
    const byPosition = atPosition && describesByPosition(nameInTag(atPosition), param, names)
    const tag = own.find((each) => nameInTag(each) === param.name) ?? (byPosition ? atPosition : undefined)
    const madeUp =
      param.node?.type === 'ObjectPattern' && !names.has('options')
        ? 'options'
        : param.rest
          ? 'args'
          : `arg${index - shift}`
    const name = param.name ?? ((tag && nameInTag(tag)) || madeUp)
    names.add(name)
    const propertyTags = tags.filter((each) => nameInTag(each).replace('[]', '').startsWith(`${name}.`))
    const inline = param.node && typeInComment(site, commentOn(site.scope.source, [param.node]))
    const type = param.type ? undefined : (taggedType(site, tag) ?? inline)
    const isRest = isJs && !!tag && index === params.length - 1 && partsOf(tag.text).name.endsWith('...')
    const isOptional = isJs && !!tag && partsOf(tag.text).optional
    return {
      ...param,
      ...(type && withTaggedType(param, isRest && type.kind !== 'rest' ? { kind: 'rest', of: type } : type)),
      name,
      tag,
      propertyTags,
      ...(isOptional && { optional: true }),
    }
  })
  const self = taggedType(site, tagsNamed(comment, 'this')[0])
  return self ? [{ name: 'this', type: self, optional: false, rest: false, propertyTags: [] }, ...described] : described
}

/** Whether the tag in a parameter's place is its own, though it has another name, as `size` is for `_size`. */
function describesByPosition(tagged: string, { name }: CallableParameter, names: ReadonlySet<unknown>): boolean {
  return !tagged || (!names.has(tagged) && (!name || name.replace(/^_+|_+$/g, '') === tagged))
}

/** A rest parameter for a function in JavaScript that has no others and reads `arguments`. */
export function restForArguments(site: ReadingSite, node: ast.Node): DescribedParameter[] {
  const hasArguments = isFunction(node) && node.type !== 'ArrowFunctionExpression' && 'body' in node
  if (!isJavascript(site.scope.source) || !hasArguments) return []
  // An inner function that has its own `this` has its own `arguments` too.
  const isRead = [...walk([node.body])].some((visit) => variableAt(visit) === 'arguments' && !visit.hasOwnThis)
  return isRead ? [{ name: 'args', optional: false, rest: true, propertyTags: [] }] : []
}

function withTaggedType(param: CallableParameter, type: TypeNode): CallableParameter {
  const tagged = asParameter(type)
  return { type: tagged.type, optional: param.optional || tagged.optional, rest: param.rest || tagged.rest }
}
