import type { Location } from '../../../diagnostics/diagnostic.js'
import { makeProperty } from '../../../model/build.js'
import { asTupleRest } from '../../../model/signature.js'
import { ANY, elementOf, isNamed, type TypeNode, unwrap } from '../../../model/type-expression/tree.js'
import type { Member, SignatureArgument } from '../../../model/types.js'
import type { Tag } from '../../jsdoc/comment.js'
import { documentationOf } from '../../jsdoc/documentation.js'
import { partsOf } from '../../jsdoc/tag-parts.js'
import { withTags } from '../../jsdoc/tag-prose.js'
import { codeOf, withCodeDefault } from '../defaults/documented-defaults.js'
import type { FunctionDefaults } from '../defaults/find-defaults.js'
import { withNestedDocs } from '../nested-docs.js'
import { jobAt, type OptionDefault, type ReadingSite } from '../reading.js'
import { resolveType } from '../references.js'
import { locate } from '../scope/scope.js'
import { commentOn } from '../syntax/comments.js'
import { annotationOf } from '../syntax/nodes.js'
import { isJavascript } from '../syntax/parse.js'
import { NOT_KNOWN } from '../syntax/value-types.js'
import { typeWithoutCompiler } from '../value-type.js'
import { optionsOf, typeOfPattern, typeOfTags } from './options.js'
import type { DescribedParameter } from './parameters.js'

export interface ArgumentContext {
  readonly functionName: string
  readonly location: Location
  /** The parameter that takes the same value in the function's implementation, which overloads stand apart from. */
  readonly implemented?: DescribedParameter
  /** The tag that describes the parameter in the comment that some overloads share. */
  readonly sharedTag?: Tag
  readonly defaults?: FunctionDefaults
  /** Whether a caller may leave out all the arguments after this one. */
  readonly isTrailing: boolean
  inferredType(): TypeNode | undefined
}

/** Whether a rest parameter is more than a list of one type, as a tuple is. */
function isTupleRest({ rest, type }: DescribedParameter): boolean {
  const list = type?.kind === 'operator' && type.operator === 'readonly' ? type.of : type && unwrap(type)
  return (
    rest && !!list && list.kind !== 'array' && list.kind !== 'all' && !isNamed(list, 'Array', 'ReadonlyArray', 'any')
  )
}

export function readArgument(
  site: ReadingSite,
  param: DescribedParameter,
  context: ArgumentContext,
): SignatureArgument {
  const { name, node, tag, rest, propertyTags } = param
  const { source } = site.scope
  const location = node ? locate(site.scope, node) : (tag?.location ?? context.location)
  const tree = typeOfParameter(site, param, context)
  const members = rest ? [] : optionsOf(site, param, tree, location)
  const described =
    [tag, context.sharedTag].find((each) => each && partsOf(each.text).description) ?? tag ?? context.sharedTag
  const parts = partsOf(described?.text ?? '')
  const text = withTags(
    parts.description || documentationOf(commentOn(source, node ? [node] : [])).description,
    members.length ? [] : propertyTags,
  )
  const optional = param.optional && !rest && context.isTrailing
  const argument: SignatureArgument = {
    name,
    description: withNestedDocs(source, text, members.length ? undefined : annotationOf(node)),
    type: resolveType(site, rest && !isTupleRest(param) && !isNamed(tree, 'any') ? elementOf(tree) : tree, location),
    optional,
    rest,
    ...(optional && parts.default !== undefined && { default: parts.default }),
    ...(members.length > 0 && { members }),
    location: optional && parts.default !== undefined ? (described?.location ?? location) : location,
  }
  return { ...withDefaults(site, isTupleRest(param) ? asTupleRest(argument) : argument, context), location }
}

function typeOfParameter(site: ReadingSite, param: DescribedParameter, { inferredType }: ArgumentContext): TypeNode {
  const { name, type, node, value, propertyTags } = param
  const written = typeOfTags(site, name, type, propertyTags)
  if (written) return written
  if (node?.type === 'ObjectPattern') return typeOfPattern(site, node) ?? inferredType() ?? NOT_KNOWN
  if (value || node?.type === 'ArrayPattern') return typeWithoutCompiler(site, value) ?? inferredType() ?? NOT_KNOWN
  // In TypeScript no annotation means `any`. In JavaScript it means that nobody has said.
  return isJavascript(site.scope.source) && !param.rest ? NOT_KNOWN : ANY
}

function withDefaults(site: ReadingSite, argument: SignatureArgument, context: ArgumentContext): SignatureArgument {
  const { implemented, defaults, functionName: user } = context
  if (!implemented?.node || !defaults) return argument
  const options = defaults.ofOptions(implemented.node)
  const own = implemented.value && defaults.ofParameter(argument.name, implemented.value)
  // A default before a required argument applies only to an explicit `undefined`, so it goes in the description.
  const uses =
    own && own.text !== 'undefined' ? [argument.optional ? own : { ...own, text: codeOf(own), literal: undefined }] : []
  const isLeftToOverload = !argument.optional && context.isTrailing
  const result = isLeftToOverload ? argument : withCodeDefault(jobAt(site), argument, uses)
  if (!site.reading.inference) return options.length ? { ...result, members: options.map(asMember) } : result
  if (!site.isInternal && !argument.members)
    site.reading.optionDefaults.push(...options.map((use) => ({ ...use, type: argument.type, user })))
  const members = argument.members?.map((member) =>
    withCodeDefault(jobAt(site), member, member.optional ? options.filter(({ key }) => key === member.name) : []),
  )
  return members ? { ...result, members } : result
}

function asMember({ key, text, literal, location }: OptionDefault): Member {
  return makeProperty({
    name: key,
    type: { tree: NOT_KNOWN, location },
    optional: true,
    default: literal && text,
    location,
  })
}
