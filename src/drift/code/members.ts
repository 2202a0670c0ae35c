// What a module, an object or a class has, as far as the syntax shows. Where it cannot be sure of all, it says so.

import type * as ast from '@babel/types'
import { LIMITS } from '../../diagnostics/limits.js'
import { groupBy } from '../../js-utils/group-by.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { declaredMembers, hasFlag, type MemberSource, prototypeMembers } from '../../read/code/member-sources.js'
import { type DeclarationScope, declarationsOfKind, locate, WHOLE_MODULE } from '../../read/code/scope/scope.js'
import { commentsOn } from '../../read/code/syntax/comments.js'
import { isClass, isFunction, keyName, referencedName, spelledName } from '../../read/code/syntax/nodes.js'
import { isJavascript } from '../../read/code/syntax/parse.js'
import { escapeRegExp } from '../../text/text.js'
import { type Assignments, assignmentsTo } from './assignments.js'
import { type CodeValue, isValue, unknownValue, valueOfNode, valueOfTarget } from './value.js'

export interface CodeMembers {
  readonly found: Map<string, CodeValue>
  /** Whether there can be no others. */
  isComplete: boolean
}

/** The properties of an error that its prototype does not show. */
const ERROR_PROPERTIES = ['stack', 'cause', 'errors']

/** The exports of a module or a namespace, or the properties of an object, a function, an enum or a class itself. */
export function membersOf(value: CodeValue, trail: readonly unknown[] = []): CodeMembers {
  const { node, target } = value
  const subject = target ?? node
  if (trail.includes(subject) || trail.length > LIMITS.nesting) return { found: new Map(), isComplete: true }
  const inner = [...trail, subject]
  if (target?.kind === 'scope') return exportsOf(value, target, inner)
  const values = target ? declarationsOfKind(target, 'TSEnumDeclaration').flatMap((each) => each.node.members) : []
  const isDeclared =
    !node && !!target && declarationsOfKind(target, 'TSEnumDeclaration', 'TSModuleDeclaration').length > 0
  const isSpelledOut = isFunction(node) || isClass(node) || /^ObjectExpression$|Literal$/.test(node?.type ?? '')
  const members: CodeMembers = { found: new Map(), isComplete: isDeclared || isSpelledOut }
  for (const item of values)
    members.found.set(spelledName(item.id) ?? '', valueOfNode(at(value, item), item.initializer))
  if (target?.namespace) merge(members, exportsOf(value, target.namespace, inner))
  for (const item of node?.type === 'ObjectExpression' ? node.properties : []) {
    const key = keyName(item)
    if (item.type === 'SpreadElement') merge(members, membersOf(valueOfNode(at(value, item), item.argument), inner))
    else if (key === undefined) members.isComplete = false
    else members.found.set(key, valueOfNode(at(value, item), item.type === 'ObjectProperty' ? item.value : item))
  }
  if (isClass(node)) {
    addDeclared(
      members,
      value,
      declaredMembers(value.site, node.body.body).filter((each) => hasFlag(each.node, 'static')),
    )
    if (node.superClass)
      merge(
        members,
        inherited(value, node.superClass, (base) => membersOf(base, inner)),
      )
  }
  if (target) addAssigned(members, value, assignmentsTo(programOf(value), patternOfName(target.name)))
  return members
}

/** The members of the instances of a class, or of a function with a prototype. */
export function instanceMembersOf(value: CodeValue, depth = 0): CodeMembers {
  const { node, target } = value
  const entity = target?.kind === 'entity' ? target : undefined
  const onPrototype = entity ? prototypeMembers(entity) : []
  const isOldStyle = isFunction(node) && onPrototype.length > 0
  const members: CodeMembers = { found: new Map(), isComplete: isClass(node) || isOldStyle }
  if (!node || !members.isComplete || depth > LIMITS.nesting) return { ...members, isComplete: false }
  const declared = isClass(node) ? declaredMembers(value.site, node.body.body) : []
  addDeclared(members, value, [...declared.filter((each) => !hasFlag(each.node, 'static')), ...onPrototype])
  if (!isJavascript(value.site.scope.source)) {
    // An interface of the class's name declares more members.
    if (entity && declarationsOfKind(entity, 'TSInterfaceDeclaration').length) members.isComplete = false
  } else {
    addAssigned(members, value, assignmentsTo(node, /^(?:this|self|that|_this)$/))
    if (entity)
      addAssigned(members, value, assignmentsTo(programOf(value), patternOfName(`${entity.name}.prototype`), true))
    const { text } = value.site.scope.source
    if (isOldStyle && /\binherits\(|\.prototype\s*=\s*[^\s{]|__proto__/.test(text)) members.isComplete = false
  }
  if (isClass(node) && node.decorators?.length) members.isComplete = false
  if (isClass(node) && node.superClass)
    merge(
      members,
      inherited(value, node.superClass, (base) => instanceMembersOf(base, depth + 1), 'prototype'),
    )
  return members
}

/** The function that constructs a class, which may be that of its base. */
export function constructorOf(value: CodeValue): CodeValue {
  if (!isClass(value.node)) return value
  return instanceMembersOf(value).found.get('constructor') ?? unknownValue(value)
}

function exportsOf(owner: CodeValue, scope: DeclarationScope, trail: readonly unknown[]): CodeMembers {
  const { modules } = owner.site.reading
  const site = { ...owner.site, scope }
  const members: CodeMembers = { found: new Map(), isComplete: true }
  for (const [name, link] of scope.exports) {
    const target = modules.follow(scope, link)
    const from = { site, location: link.location, comments: commentsOn(scope.source, link.commented ?? []) }
    if (!link.typeOnly && isValue(target)) members.found.set(name, valueOfTarget(from, target))
  }
  for (const link of scope.stars.filter(({ typeOnly }) => !typeOnly)) {
    const all = membersOf(
      valueOfTarget(unknownValue({ site, location: link.location }), modules.follow(scope, link)),
      trail,
    )
    for (const name of ['default', WHOLE_MODULE]) all.found.delete(name)
    merge(members, all)
  }
  if (scope.parent || !isJavascript(scope.source)) return members
  const module = { ...owner, site }
  const program = programOf(module)
  addAssigned(members, module, assignmentsTo(program, /^(?:module\.)?exports$/, true))
  const whole = members.found.get(WHOLE_MODULE)
  if (whole && (whole.target?.kind === 'scope' || whole.node?.type === 'ObjectExpression')) {
    // An object, or another module, that is assigned to `module.exports` only holds the exports.
    members.found.delete(WHOLE_MODULE)
    merge(members, membersOf(whole, trail))
  } else if (!members.found.size && assignmentsTo(program, /^module$/).keys.has('exports')) members.isComplete = false
  return members
}

/** What a class has from its base. One of the language or of Node.js is asked itself, which runs none of the code. */
function inherited(
  value: CodeValue,
  superClass: ast.Node,
  read: (base: CodeValue) => CodeMembers,
  holder?: 'prototype',
): CodeMembers {
  const base = valueOfNode(unknownValue(value), superClass)
  const builtIn = base.target ? undefined : builtInClass(value, referencedName(superClass) ?? '')
  if (typeof builtIn !== 'function') return read(base)
  const isError = builtIn === Error || builtIn.prototype instanceof Error
  const names: string[] = holder && isError ? [...ERROR_PROPERTIES] : []
  for (let object = holder ? builtIn[holder] : builtIn; object; object = Object.getPrototypeOf(object)) {
    names.push(...Reflect.ownKeys(object).map((key) => (typeof key === 'string' ? key : `[${key.description}]`)))
  }
  return { found: new Map(names.map((name) => [name, unknownValue(value)])), isComplete: true }
}

function builtInClass({ site }: CodeValue, name: string): unknown {
  // The packages that imitate the EventEmitter of Node.js have no more than its members.
  if (/EventEmitter\d?$/.test(name)) return process.getBuiltinModule('node:events')
  const found = site.reading.modules.lookUp(site.scope, name)
  if (!found)
    return /^(?:\w*Error|Map|Set|Array|Promise|Event|EventTarget)$/.test(name) && Reflect.get(globalThis, name)
  const isStream = found.kind === 'external' && /^(?:node:)?stream$/.test(found.from)
  return isStream && orUndefined(() => Reflect.get(process.getBuiltinModule('node:stream'), found.name))
}

function addDeclared(members: CodeMembers, owner: CodeValue, sources: readonly MemberSource[]): void {
  for (const [name, group] of groupBy(sources, (each) => each.name)) {
    const source = group.findLast(({ node }) => isFunction(node)) ?? group[0]
    const access = 'accessibility' in source.node ? source.node.accessibility : undefined
    if (access === 'private' || (access === 'protected' && name !== 'constructor')) continue
    const from = { ...at(owner, source.node), comments: source.comments }
    // A property that the constructor sets is given a parameter, and not a name of the module.
    const value = isFunction(source.value) ? { ...from, node: source.value } : from
    members.found.set(name, { ...value, isOverloaded: group.filter(({ node }) => isFunction(node)).length > 1 })
  }
}

function addAssigned(members: CodeMembers, owner: CodeValue, { keys, isDynamic }: Assignments): void {
  const found = new Map([...keys].map(([key, node]) => [key, at(owner, node)]))
  merge(members, { found, isComplete: !isDynamic })
}

function merge(members: CodeMembers, more: CodeMembers): void {
  for (const [name, value] of more.found) if (!members.found.has(name)) members.found.set(name, value)
  members.isComplete &&= more.isComplete
}

/** A value of which only the place and the comment are known. */
function at({ site }: CodeValue, node: ast.Node): CodeValue {
  return { site, location: locate(site.scope, node), comments: commentsOn(site.scope.source, [node]) }
}

function programOf({ site }: CodeValue): ast.Program {
  return site.reading.modules.load(site.scope.source.path).program
}

function patternOfName(name: string): RegExp {
  return new RegExp(`^${escapeRegExp(name)}$`)
}
