import type * as ast from '@babel/types'
import { makeFunction, makeProperty } from '../../model/build.js'
import { printType } from '../../model/type-expression/print.js'
import type { Member } from '../../model/types.js'
import { schemaValue } from '../jsdoc/tag-parts.js'
import { withTags } from '../jsdoc/tag-prose.js'
import { descriptionOf, docsOf } from './docs.js'
import { locate, type ReadingSite, warn } from './migration.js'
import { sourceTextOf, spelledName } from './parse.js'
import { typeAt } from './references.js'
import { declaredType, hasTupleRest, parametersOf, readFunction } from './signatures.js'
import { annotationOf, isFunction, typeOfValue } from './values.js'

type Method = ast.ClassMethod | ast.TSDeclareMethod | ast.TSMethodSignature
type Keyed = Extract<ast.Node, { key: ast.Node }>

/** The facts that all declarations of one member share, such as a method's overloads or a getter and its setter. */
type Head = Pick<Member, 'name' | 'static' | 'optional' | 'location'>

/** The members with names among the nodes of a class, an interface or an object type. */
export function readMembers(site: ReadingSite, nodes: readonly ast.Node[]): Member[] {
  const keyed = nodes.filter((node): node is Keyed => 'key' in node)
  const groups = new Map<string, { head: Head; nodes: Keyed[] }>()
  for (const node of keyed.filter(isPublic)) {
    const head = headOf(site, node)
    if (!head) continue
    const key = `${head.static} ${head.name}`
    const group = groups.get(key) ?? { head, nodes: [] }
    group.nodes.push(node)
    groups.set(key, group)
  }
  warnOfHidden(
    site,
    keyed.filter((node) => !isPublic(node)),
  )
  return [
    ...[...groups.values()].flatMap(({ head, nodes }) => readGroup(site, head, nodes)),
    ...keyed.flatMap((node) => parameterProperties(site, node)),
  ]
}

function isPublic(node: ast.Node): boolean {
  const isHidden = 'accessibility' in node && (node.accessibility === 'private' || node.accessibility === 'protected')
  return !isHidden && !('key' in node && node.key.type === 'PrivateName')
}

function warnOfHidden(site: ReadingSite, nodes: readonly Keyed[]): void {
  const names = new Set(nodes.map(({ key }) => spelledName(key)))
  if (nodes[0]) warn(site, nodes[0], `Private and protected members are left out: ${[...names].join(', ')}.`)
}

function headOf(site: ReadingSite, node: Keyed): Head | undefined {
  const key = spelledName(node.key) ?? ''
  const isComputed = 'computed' in node && node.computed && !node.key.type.endsWith('Literal')
  if (isComputed ? !key.startsWith('Symbol.') : !key || key !== key.trim()) {
    warn(
      site,
      node,
      `The member [${sourceTextOf(site.scope.source, node.key)}] is left out: a schema cannot spell its name.`,
    )
    return undefined
  }
  return {
    name: isComputed ? `[${key}]` : key,
    static: 'static' in node && !!node.static,
    optional: 'optional' in node && !!node.optional,
    location: locate(site, node),
  }
}

function isMethod(node: ast.Node): node is Method {
  return node.type === 'ClassMethod' || node.type === 'TSDeclareMethod' || node.type === 'TSMethodSignature'
}

function readGroup(site: ReadingSite, head: Head, nodes: readonly Keyed[]): Member[] {
  const methods = nodes.filter(isMethod)
  if (methods.some(({ kind }) => kind === 'get' || kind === 'set')) return [readAccessors(site, head, methods)]
  if (!methods.length) return nodes.slice(0, 1).map((node) => readProperty(site, head, node))
  // Callers cannot use the signature of the implementation behind some overloads, so it is left out.
  const overloads = methods.length > 1 ? methods.filter(({ type }) => type !== 'ClassMethod') : methods
  const needsType = head.name === 'constructor' ? methods[0]?.kind !== 'constructor' : overloads.some(hasTupleRest)
  if (needsType && overloads.every(hasResult)) return [asProperty(site, head, overloads)]
  return overloads.map((node) =>
    makeFunction({ ...head, location: locate(site, node), ...readFunction(site, node, node) }),
  )
}

function hasResult(node: Method): boolean {
  return !!('params' in node ? node.returnType : node.typeAnnotation)
}

/** A function that `<fn>` cannot describe, as a property of a function type. */
function asProperty(site: ReadingSite, head: Head, overloads: readonly Method[]): Member {
  const { text } = site.scope.source
  const calls = overloads.map((node) => {
    const result = 'params' in node ? node.returnType : node.typeAnnotation
    return text.slice(node.key.end ?? 0, result?.end ?? 0).replace(/^[^(<]*/, '')
  })
  const [first] = overloads as [Method]
  const type = typeAt(site, first, `{ ${calls.join('; ')} }`)
  const only = type.tree.kind === 'object' && calls.length === 1 ? type.tree.fields[0]?.type : undefined
  return makeProperty({
    ...head,
    type: only ? { ...type, tree: only } : type,
    description: descriptionOf(site, overloads),
  })
}

function readAccessors(site: ReadingSite, head: Head, nodes: readonly Method[]): Member {
  const types = nodes.flatMap((node) => {
    const annotated =
      node.kind === 'set'
        ? parametersOf(node)[0]
        : 'params' in node
          ? { ...node, typeAnnotation: node.returnType }
          : node
    const annotation = annotationOf(annotated)
    return annotation ? { node, type: typeAt(site, annotation) } : []
  })
  const [first] = nodes as [Method]
  const type = (types.find(({ node }) => node.kind === 'get') ?? types[0])?.type ?? declaredType(site, first, head.name)
  const other = types.find((each) => printType(each.type.tree) !== printType(type.tree))
  if (other) warn(site, other.node, `The type that "${head.name}" is set with is left out: a property has one type.`)
  return makeProperty({
    ...head,
    type,
    readonly: nodes.every(({ kind }) => kind === 'get'),
    description: descriptionOf(site, nodes),
  })
}

function readProperty(
  site: ReadingSite,
  head: Head,
  node: ast.Node,
  typed = node,
  value = 'value' in node ? (node.value as ast.Node | null) : null,
): Member {
  if (isFunction(value) && !annotationOf(typed)) return makeFunction({ ...head, ...readFunction(site, value, node) })
  const { description, tags } = docsOf(site, node)
  const tag = tags.find(({ name, text }) => /^default(Value)?$/.test(name) && /^.+$/.test(text))
  const code =
    tag?.text.replace(/^`([^`]+)`$/, '$1') ?? (value && typeOfValue(value) && sourceTextOf(site.scope.source, value))
  return makeProperty({
    ...head,
    type: declaredType(site, typed, head.name, value),
    readonly: 'readonly' in node && !!node.readonly,
    [head.optional ? 'default' : 'initial']: code && !code.includes('\n') ? schemaValue(code) : undefined,
    description: withTags(
      description,
      tags.filter((other) => other !== tag),
    ),
  })
}

/** The properties that a constructor declares with `constructor(readonly size: number)`. */
function parameterProperties(site: ReadingSite, node: ast.Node): Member[] {
  if (node.type !== 'ClassMethod') return []
  return node.params.flatMap((param) => {
    if (param.type !== 'TSParameterProperty' || !isPublic(param)) return []
    const { parameter } = param
    const [target, value] =
      parameter.type === 'AssignmentPattern' ? [parameter.left, parameter.right] : [parameter, null]
    const optional = 'optional' in target && !!target.optional
    const head = { name: spelledName(target) ?? '', static: false, optional, location: locate(site, param) }
    return readProperty(site, head, param, target, value)
  })
}
