// Gathers the declarations of the public members of a class, an interface or an object type.

import type * as ast from '@babel/types'
import { groupBy } from '../../js-utils/group-by.js'
import { quoted } from '../../model/type-expression/literals.js'
import { type DocComment, hasTag, type Tag, tagsNamed } from '../jsdoc/comment.js'
import { isPrivate } from '../jsdoc/documentation.js'
import { partsOf } from '../jsdoc/tag-parts.js'
import { PARAMETER_TAGS } from '../jsdoc/tag-types.js'
import { literalOf } from './defaults/literals.js'
import type { ReadingSite } from './reading.js'
import { declaredValue, type Entity, valuesOf } from './scope/scope.js'
import { commentOn, commentsOn } from './syntax/comments.js'
import {
  annotationOf,
  bareValue,
  type FunctionNode,
  isFunction,
  keyName,
  type MaybeNode,
  ownNodesOf,
  referencedName,
} from './syntax/nodes.js'
import { isJavascript } from './syntax/parse.js'

/** One declaration of a member. Overloads, and a getter with its setter, are several. */
export interface MemberSource {
  readonly name: string
  /** The node that has the member's modifiers and its place. */
  readonly node: ast.Node
  /** The method itself, or the value that a property starts with. */
  readonly value?: MaybeNode
  readonly annotation?: ast.TSType
  readonly optional?: boolean
  readonly comments: readonly DocComment[]
}

export function declaredMembers(site: ReadingSite, nodes: readonly ast.Node[]): MemberSource[] {
  const { source } = site.scope
  const declared = nodes.flatMap((node): MemberSource[] => {
    const name = 'key' in node ? nameOf(site, node) : undefined
    if (!name) return []
    const value = isFunction(node) ? node : 'value' in node ? bareValue(node.value as MaybeNode) : undefined
    const annotation = isFunction(node) ? undefined : annotationOf(node)
    return [
      { name, node, value, annotation, optional: hasFlag(node, 'optional'), comments: commentsOn(source, [node]) },
    ]
  })
  const made = declared.find(({ node }) => node.type === 'ClassMethod' && node.kind === 'constructor')?.node as
    | FunctionNode
    | undefined
  return made ? [...declared, ...parameterProperties(site, made), ...assignedProperties(site, made)] : declared
}

export function prototypeMembers(entity: Entity): MemberSource[] {
  const members: MemberSource[] = []
  for (const { name, declaration } of entity.prototype) {
    const { node, statement } = declaration
    const own = commentsOn(entity.scope.source, [statement])
    const original = functionNamedBy(entity, node, members)
    members.push({
      name,
      node: node.type === 'ObjectMethod' ? node : statement,
      value: original?.value ?? node,
      comments: original ? overlaid(original.comments, own.at(-1)) : own,
    })
  }
  return members
}

/** The function that a value such as `Bus.prototype.on` or `listen` names. */
function functionNamedBy(
  { name: owner, scope }: Entity,
  node: ast.Node,
  earlier: readonly MemberSource[],
): Pick<MemberSource, 'value' | 'comments'> | undefined {
  const name = referencedName(node)
  if (!name) return undefined
  const method = earlier.findLast((each) => name === `${owner}.prototype.${each.name}`)
  if (method) return isFunction(method.value) ? method : undefined
  const entity = scope.entities.get(name)
  const declaration = entity && !entity.prototype.length ? valuesOf(entity).at(-1) : undefined
  const value = declaration && declaredValue(declaration)
  if (!declaration || !isFunction(value)) return undefined
  // A function that is private to its file is public as a method.
  const comments = commentsOn(scope.source, [declaration.statement, declaration.node])
  const isOfAccess = (tag: Tag): boolean => isPrivate({ description: '', tags: [tag] })
  return { value, comments: comments.map((each) => ({ ...each, tags: each.tags.filter((tag) => !isOfAccess(tag)) })) }
}

/** Some comments, with what a nearer one adds to the last of them or says instead. */
function overlaid(comments: readonly DocComment[], nearer: DocComment | undefined): readonly DocComment[] {
  const last = comments.at(-1)
  if (!nearer || !last) return nearer ? [nearer] : comments
  const tags = [...last.tags.filter(({ name }) => !hasTag(nearer, name)), ...nearer.tags]
  return comments.with(-1, { description: nearer.description || last.description, tags })
}

/** The properties that a constructor in JavaScript declares with `this.size = 1`. */
export function assignedProperties({ scope: { source } }: ReadingSite, made: FunctionNode): MemberSource[] {
  if (!isJavascript(source) || !('body' in made)) return []
  return ownNodesOf(made.body).flatMap((node) => {
    if (node.type !== 'ExpressionStatement') return []
    const { expression } = node
    const [target, value] =
      expression.type === 'AssignmentExpression' && expression.operator === '='
        ? [expression.left, bareValue(expression.right)]
        : [expression]
    const name = target.type === 'MemberExpression' && target.object.type === 'ThisExpression' && keyName(target)
    return name ? { name, node, value, comments: commentsOn(source, [node]) } : []
  })
}

/** The declarations of each public member. In JavaScript, a name that begins with `_` is private by custom. */
export function publicGroups(
  { scope }: ReadingSite,
  sources: readonly MemberSource[],
): [MemberSource, ...MemberSource[]][] {
  const groups = groupBy(sources, ({ name, node }) => `${hasFlag(node, 'static')} ${name}`)
  return [...groups.values()].flatMap((group) => {
    const isCustom =
      group[0].name.startsWith('_') &&
      isJavascript(scope.source) &&
      !group.some(({ comments }) => comments.some((each) => hasTag(each, 'public')))
    // A public getter may have a private setter.
    const [first, ...others] = group.filter((member) => !isPrivateMember(member))
    const isShown = first && !isCustom && (first === group[0] || isFunction(first.node))
    return isShown ? [[first, ...others] as [MemberSource, ...MemberSource[]]] : []
  })
}

export function isPrivateMember({ node, comments }: MemberSource): boolean {
  const access = 'accessibility' in node ? node.accessibility : undefined
  return access === 'private' || access === 'protected' || comments.some(isPrivate)
}

export function hasFlag(node: ast.Node, flag: 'static' | 'optional' | 'readonly' | 'abstract'): boolean {
  return !!Reflect.get(node, flag)
}

/** A member's name. One whose key is a symbol of the package's own has none, since its users cannot spell it. */
function nameOf(site: ReadingSite, node: Extract<ast.Node, { key: ast.Node }>): string | undefined {
  const written = keyName(node)
  if (written !== undefined) return node.key.type === 'StringLiteral' ? spelledKey(written) : written
  if (node.key.type === 'PrivateName') return undefined
  const reference = referencedName(node.key) ?? ''
  const value = literalOf(site, { node: node.key, scope: site.scope, isInEnum: true })?.value
  return /^Symbol\.\w+$/.test(reference) ? `[${reference}]` : typeof value === 'string' ? spelledKey(value) : undefined
}

/** A key keeps its quotes if a schema would trim it, or take it for a number, which `keyof` tells from a string. */
function spelledKey(key: string): string {
  return !key || key !== key.trim() || `${Number(key)}` === key ? quoted(key) : key
}

/** The properties that a constructor declares with `constructor(readonly size: number)`. */
function parameterProperties({ scope }: ReadingSite, made: FunctionNode): MemberSource[] {
  const tags = tagsNamed(commentOn(scope.source, [made]), ...PARAMETER_TAGS).map(({ text }) => partsOf(text))
  return ('params' in made ? made.params : []).flatMap((node) => {
    if (node.type !== 'TSParameterProperty') return []
    const { parameter } = node
    const [target, value] = parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter]
    const name = referencedName(target) ?? ''
    const own = commentsOn(scope.source, [node])
    const description = tags.find((tag) => tag.name === name)?.description
    return {
      name,
      node,
      value,
      annotation: annotationOf(target),
      optional: hasFlag(target, 'optional'),
      comments: description ? overlaid([{ description, tags: [] }], own.at(-1)) : own,
    }
  })
}
