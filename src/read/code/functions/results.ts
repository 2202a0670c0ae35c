import type { Location } from '../../../diagnostics/diagnostic.js'
import { ANY, isNamed, named, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import type { Signature, Thrown } from '../../../model/types.js'
import { type DocComment, tagsNamed } from '../../jsdoc/comment.js'
import { proseAfterType, splitType } from '../../jsdoc/tag-parts.js'
import { RESULT_TAGS, typeOfTag } from '../../jsdoc/tag-types.js'
import { jobAt, type ReadingSite } from '../reading.js'
import { resolveType } from '../references.js'
import { type FunctionNode, ownNodesOf } from '../syntax/nodes.js'
import { NOT_KNOWN } from '../syntax/value-types.js'
import { taggedType } from '../value-type.js'

export const THROWS_TAGS = ['throws', 'exception']

export interface ResultContext {
  readonly node?: FunctionNode
  readonly location: Location
  /** The type that the function's own syntax gives its result. */
  readonly written?: TypeNode
  inferredType(): TypeNode | undefined
}

export function readResult(
  site: ReadingSite,
  comment: DocComment,
  context: ResultContext,
): Pick<Signature, 'returns' | 'async'> {
  const { node, location, written, inferredType } = context
  const isAsync = !!node && 'async' in node && !!node.async && !node.generator
  const tagged = taggedType(site, tagsNamed(comment, ...RESULT_TAGS)[0])
  const plain = written ?? tagged ?? (node && 'body' in node ? givesNothing(node) && named('void') : ANY)
  const tree = plain || (inferredType() ?? NOT_KNOWN)
  const promise = unwrap(tree)
  const promised =
    isAsync && promise.kind === 'name' && isNamed(promise, 'Promise') ? (promise.args[0] ?? ANY) : undefined
  // A written type may be another name for a promise. Where JSDoc leaves the promise out, `async` still makes one.
  const async = isAsync && (!!promised || !written)
  return { async, returns: resolveType(site, promised ?? tree, location) }
}

export function readThrows(site: ReadingSite, comment: DocComment): Thrown[] {
  return tagsNamed(comment, ...THROWS_TAGS).map((tag) => {
    const tree = splitType(tag.text).type ? typeOfTag(jobAt(site), tag) : undefined
    const { location } = tag
    return { type: tree && resolveType(site, tree, location), description: proseAfterType(tag.text), location }
  })
}

/** Whether a function's result is plainly `void`. If the function may never end, the compiler must decide. */
function givesNothing(node: Extract<FunctionNode, { body: unknown }>): boolean {
  if (node.body.type !== 'BlockStatement' || node.generator) return false
  const nodes = ownNodesOf(node.body)
  const mayNeverEnd =
    node.type.endsWith('Expression') && /^(?:Throw|While)Statement$/.test(node.body.body.at(-1)?.type ?? '')
  return !mayNeverEnd && !nodes.some((inner) => inner.type === 'ReturnStatement' && inner.argument)
}
