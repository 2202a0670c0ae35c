import { makeFunction, makeProperty } from '../../model/build.js'
import { printType } from '../../model/type-expression/print.js'
import { ANY, type TypeNode } from '../../model/type-expression/tree.js'
import type { Member } from '../../model/types.js'
import { type DocComment, hasTag, tagsNamed } from '../jsdoc/comment.js'
import { documentationOf, isInternal } from '../jsdoc/documentation.js'
import { proseAfterType } from '../jsdoc/tag-parts.js'
import { PARAMETER_TAGS, RESULT_TAGS } from '../jsdoc/tag-types.js'
import { takeDefaultTag, withCodeDefault } from './defaults/documented-defaults.js'
import { literalOf, literalText } from './defaults/literals.js'
import { describeParameters } from './functions/parameters.js'
import { asFunctionValue, readOverloads } from './functions/signatures.js'
import { INSTANCE } from './inference/declared-types.js'
import { hasFlag, type MemberSource, publicGroups } from './member-sources.js'
import { withNestedDocs } from './nested-docs.js'
import { jobAt, type ReadingSite } from './reading.js'
import { resolveType } from './references.js'
import { locate } from './scope/scope.js'
import { callableOf } from './syntax/callable.js'
import { joinComments, NO_COMMENT } from './syntax/comments.js'
import { isFunction, referencedName } from './syntax/nodes.js'
import { NOT_KNOWN, writtenTypeAt } from './syntax/value-types.js'
import { inferredType, type Subject, taggedType, typeInComment, typeWithoutCompiler } from './value-type.js'

type Group = readonly [MemberSource, ...MemberSource[]]

/** Reads the public members of a type, which is `owner`. */
export function readMembers(outer: ReadingSite, owner: Subject, sources: readonly MemberSource[]): Member[] {
  const made = sources.find(({ name, value }) => name === 'constructor' && isFunction(value) && 'body' in value)
  return publicGroups(outer, sources).flatMap((group) => {
    const [{ name, node, optional }] = group
    const comment = joinComments(group.flatMap(({ comments }) => comments.slice(-1)))
    const isStatic = hasFlag(node, 'static')
    const subject = {
      name: name === 'constructor' ? owner.name : `${owner.name}.${name}`,
      path: [...owner.path, ...(isStatic ? [] : [INSTANCE]), name],
    }

    const head = { name, static: isStatic, optional: !!optional, ...(hasFlag(node, 'abstract') && { abstract: true }) }
    const site = { ...outer, isInternal: outer.isInternal || isInternal(comment) }
    if (group.some((member) => kindOf(member) === 'get' || kindOf(member) === 'set'))
      return { ...readAccessors(site, subject, group, comment), ...head }
    const functions = group.filter(
      (member) => isFunction(member.value) && !member.annotation && !typeInComment(site, comment),
    )
    if (functions[0] !== group[0]) return { ...readProperty(site, subject, group, comment, made), ...head }
    // In an interface, a member named `constructor` is a function like any other, and has a result.
    const isMisnamed = name === 'constructor' && node.type === 'TSMethodSignature'
    const [first, ...others] = readOverloads(
      outer,
      isMisnamed ? { ...subject, path: [] } : subject,
      functions.map(({ value, comments }) => ({ node: value ?? node, comments })),
    )
    if (!first) return []
    const overloads = [first, ...others] as const
    if (isMisnamed) return makeProperty({ ...asFunctionValue(overloads), ...head })
    return overloads.map((overload) => makeFunction({ ...overload, ...head }))
  })
}

function kindOf({ node }: MemberSource): string | undefined {
  return isFunction(node) && 'kind' in node ? (node.kind ?? undefined) : undefined
}

function readAccessors(site: ReadingSite, subject: Subject, group: Group, comment: DocComment): Member {
  const { source } = site.scope
  const [getter, setter] = ['get', 'set'].map((kind) =>
    group
      .map(({ node }) => node)
      .filter(isFunction)
      .find((node) => 'kind' in node && node.kind === kind),
  )
  const [resultTag] = tagsNamed(comment, ...RESULT_TAGS)
  const gotten =
    (getter && callableOf(source, getter).returns) ?? typeInComment(site, comment) ?? taggedType(site, resultTag)
  const set = setter && describeParameters(site, comment, callableOf(source, setter).params)[0]?.type
  const [{ name, node }] = group
  const tree = gotten ?? set ?? (getter && 'body' in getter ? (inferredType(site, subject, getter) ?? NOT_KNOWN) : ANY)
  const location = locate(site.scope, node)
  const description = comment.description || proseAfterType(resultTag?.text)
  const tags = comment.tags.filter((tag) => tag !== resultTag && !PARAMETER_TAGS.includes(tag.name))
  return makeProperty({
    ...documentationOf({ description, tags }),
    name,
    type: resolveType(site, tree, location),
    readonly: !setter,
    accessor: true,
    ...(set && printType(set) !== printType(tree) && { setType: resolveType(site, set, location) }),
    location,
  })
}

function readProperty(
  site: ReadingSite,
  subject: Subject,
  group: Group,
  comment: DocComment,
  made?: MemberSource,
): Member {
  const { scope } = site
  const [{ name, node, annotation, optional }] = group
  const values = group.flatMap(({ value }) => value ?? [])
  const [value] = values.length === 1 ? values : []
  const readonly = hasFlag(node, 'readonly') || hasTag(comment, 'readonly')
  const isLocal = node.type === 'ExpressionStatement' && !!referencedName(value)
  const tree =
    writtenTypeAt(scope.source, annotation) ??
    typeInComment(site, comment) ??
    (isLocal
      ? typeOfParameter(site, made, referencedName(value))
      : typeWithoutCompiler(site, value, readonly && node.type === 'ClassProperty' ? 'constant' : 'widened')) ??
    (node.type === 'TSPropertySignature' ? ANY : inferredType(site, subject, node)) ??
    NOT_KNOWN
  const { value: stated, rest } = takeDefaultTag(comment, tree)
  // The default of a parameter is not what its property starts with, since the caller may give another value.
  const isGiven = isLocal || node.type === 'TSParameterProperty'
  const literal = value && !isGiven ? literalOf(site, { node: value, scope }) : undefined
  const documentation = documentationOf(rest)
  const location = locate(scope, node)
  const text = documentation.description || proseAfterType(tagsNamed(comment, 'type')[0]?.text)
  const member = makeProperty({
    ...documentation,
    name,
    description: withNestedDocs(scope.source, text, annotation ?? value),
    type: resolveType(site, tree.kind === 'optional' ? tree.of : tree, location),
    readonly,
    default: stated,
    location,
  })
  const uses =
    value && literal ? [{ key: name, text: literalText(literal), literal, location: locate(scope, value) }] : []
  const { default: start, ...settled } = withCodeDefault(jobAt(site), member, uses)
  return { ...settled, [optional ? 'default' : 'initial']: start }
}

/** The written type of the constructor's parameter that `this.size = size` stores. */
function typeOfParameter(
  site: ReadingSite,
  made: MemberSource | undefined,
  name: string | undefined,
): TypeNode | undefined {
  if (!isFunction(made?.value)) return undefined
  const params = describeParameters(
    site,
    made.comments.at(-1) ?? NO_COMMENT,
    callableOf(site.scope.source, made.value).params,
  )
  const param = params.find((each) => each.name === name)
  if (!param || param.propertyTags.length || (param.optional && !param.value)) return undefined
  return param.type ?? (param.value ? typeWithoutCompiler(site, param.value) : NOT_KNOWN)
}
