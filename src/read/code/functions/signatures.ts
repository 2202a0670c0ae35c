import type * as ast from '@babel/types'
import type { Location } from '../../../diagnostics/diagnostic.js'
import { functionTypeOf } from '../../../model/signature.js'
import type { FunctionType, TypeNode } from '../../../model/type-expression/tree.js'
import type { Signature, TypeReference } from '../../../model/types.js'
import { codeSpan } from '../../../text/text.js'
import { type DocComment, tagsNamed } from '../../jsdoc/comment.js'
import { type Documentation, documentationOf, isInternal } from '../../jsdoc/documentation.js'
import { proseAfterType } from '../../jsdoc/tag-parts.js'
import { RESULT_TAGS, typeParametersOfTag } from '../../jsdoc/tag-types.js'
import { FunctionDefaults } from '../defaults/find-defaults.js'
import { jobAt, type ReadingSite, withBound } from '../reading.js'
import { resolveTypeParameters } from '../references.js'
import { locate } from '../scope/scope.js'
import { type Callable, callableOf } from '../syntax/callable.js'
import { joinComments, NO_COMMENT } from '../syntax/comments.js'
import { type FunctionNode, isFunction } from '../syntax/nodes.js'
import { isJavascript } from '../syntax/parse.js'
import { inferredType, type Subject } from '../value-type.js'
import { readArgument } from './arguments.js'
import { SIGNATURE_TAGS, splitOverloads } from './overload-comments.js'
import { type DescribedParameter, describeParameters, restForArguments } from './parameters.js'
import { readResult, readThrows, THROWS_TAGS } from './results.js'

/** One declaration of a function: its implementation, an overload, or a value whose type is a function. */
export interface FunctionSource {
  readonly node: ast.Node
  /** The function's type, if that is written apart from its node or was inferred. */
  readonly type?: FunctionType
  readonly comments: readonly DocComment[]
}

export interface Overload extends Documentation {
  readonly signature: Signature
  readonly location: Location
}

/** One way to call a function. */
interface Variant {
  readonly node: ast.Node
  /** What its syntax says. An `@overload` has none. */
  readonly callable?: Callable
  /** Whether that is a type which stands apart from the function's own syntax. */
  readonly hasType?: boolean
  readonly comment: DocComment
}

interface Implementation {
  readonly comment: DocComment
  readonly params: readonly DescribedParameter[]
  readonly defaults?: FunctionDefaults
}

/** Reads each way to call a function. Callers cannot use the signature of the implementation behind some overloads. */
export function readOverloads(site: ReadingSite, subject: Subject, sources: readonly FunctionSource[]): Overload[] {
  const { source } = site.scope
  const variantOf = ({ node, type, comments }: FunctionSource): Variant => ({
    node,
    callable: type ?? callableOf(source, node as FunctionNode),
    hasType: !!type,
    comment: comments.at(-1) ?? NO_COMMENT,
  })
  const last = sources.findLast(({ node }) => isFunction(node) && 'body' in node)
  const { overloads, implementation: comment } = splitOverloads(last?.comments ?? [])
  const declared = sources.filter(({ node }) => !(isFunction(node) && 'body' in node)).map(variantOf)
  const tagged = last && isJavascript(source) ? overloads.map((each) => ({ node: last.node, comment: each })) : []
  const variants: Variant[] = declared.length ? declared : tagged.length ? tagged : last ? [variantOf(last)] : []
  const node = last?.node as FunctionNode | undefined
  const implementation: Implementation = {
    comment,
    params: node
      ? describeParameters({ ...site, isInternal: true }, comment, callableOf(source, node).params).filter(
          ({ name }) => name !== 'this',
        )
      : [],
    defaults: node && new FunctionDefaults(site, node),
  }
  const isDescribed = variants.some((variant) => variant.comment.description)
  return variants.map((variant, index) => {
    const borrowed = isDescribed || index ? NO_COMMENT : withoutSignatureTags(comment)
    const isHidden = site.isInternal || isInternal(variant.comment) || isInternal(comment)
    const overload = readVariant(
      { ...site, isInternal: isHidden },
      subject,
      { ...variant, comment: joinComments([variant.comment, borrowed]) },
      implementation,
    )
    return isInternal(comment) ? { ...overload, internal: true } : overload
  })
}

/** Some overloads as one value of a function type, for a member that cannot be a `<fn>`. */
export function asFunctionValue(
  overloads: readonly [Overload, ...Overload[]],
): Documentation & { type: TypeReference; location: Location } {
  const [{ signature, ...first }] = overloads
  const types = overloads.map((overload) => functionTypeOf(overload.signature))
  const tree: TypeNode =
    types.length > 1
      ? { kind: 'object', fields: types.map((type) => ({ form: 'call', name: '', type })) }
      : (types[0] as TypeNode)
  const items = signature.args.flatMap(({ name, description }) =>
    description ? `- ${codeSpan(name)}: ${description}` : [],
  )
  const result = signature.returnsDescription && `Returns: ${signature.returnsDescription}`
  const description = [...new Set(overloads.map((each) => each.description)), items.join('\n'), result]
    .filter(Boolean)
    .join('\n\n')
  return { ...first, description, type: { tree, location: first.location } }
}

function readVariant(
  outer: ReadingSite,
  subject: Subject,
  { node, callable, hasType, comment }: Variant,
  implementation: Implementation,
): Overload {
  const location = locate(outer.scope, node)
  const templates = isJavascript(outer.scope.source) ? tagsNamed(comment, 'template') : []
  const typeParameters = [
    ...(callable?.typeParameters ?? []),
    ...templates.flatMap((tag) => typeParametersOfTag(jobAt(outer), tag)),
  ]
  const described = describeParameters(outer, comment, callable?.params)
  // Overloads and written types list all that a function takes, whatever its body reads.
  const params = described.length || !callable || hasType ? described : restForArguments(outer, node)
  const site = withBound(outer, [
    ...typeParameters.map(({ name }) => name),
    ...params.map(({ name }) => `typeof ${name}`),
  ])
  const inferred = (): FunctionType | undefined => {
    const tree = inferredType(site, subject, node)
    return tree?.kind === 'function' ? tree : undefined
  }
  const given = params.filter(({ name }) => name !== 'this')
  const args = params.map((param, index) => {
    const position = given.indexOf(param)
    const { params: all, defaults } = implementation
    const implemented = all.length === given.length || all[position]?.name === param.name ? all[position] : undefined
    return readArgument(site, param, {
      functionName: subject.name,
      location,
      implemented,
      sharedTag: (all.find(({ name }) => name === param.name) ?? implemented)?.tag,
      defaults,
      isTrailing: params.slice(index + 1).every(({ optional, rest }) => optional || rest),
      inferredType: () => inferred()?.params.filter(({ name }) => name !== 'this')[position]?.type,
    })
  })
  const context = {
    node: isFunction(node) && callable ? node : undefined,
    location,
    written: callable?.returns,
    inferredType: () => inferred()?.returns,
  }
  const [result] = [comment, implementation.comment].flatMap(
    (each) => proseAfterType(tagsNamed(each, ...RESULT_TAGS)[0]?.text) || [],
  )
  const throws = readThrows(site, comment)
  const signature: Signature = {
    typeParameters: resolveTypeParameters(site, typeParameters, location),
    args,
    ...(subject.path.at(-1) === 'constructor' ? { async: false } : readResult(site, comment, context)),
    ...(result && { returnsDescription: result }),
    ...(throws.length > 0 && { throws }),
  }
  const taken = new Set([
    ...params.flatMap(({ tag, propertyTags }) => [tag, ...propertyTags]),
    ...tagsNamed(comment, ...RESULT_TAGS, ...THROWS_TAGS),
  ])
  const documentation = documentationOf(
    { ...comment, tags: comment.tags.filter((tag) => !taken.has(tag)) },
    { takesConstraints: false },
  )
  return { ...documentation, signature, location }
}

function withoutSignatureTags(comment: DocComment): DocComment {
  return {
    ...comment,
    tags: comment.tags.filter(({ name }) => ![...SIGNATURE_TAGS, 'template'].includes(name)),
  }
}
