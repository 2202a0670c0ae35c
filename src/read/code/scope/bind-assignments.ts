// Binds what a file declares by assigning: CommonJS exports, the properties of functions and objects, and prototypes.
import type * as ast from '@babel/types'
import { hasTag } from '../../jsdoc/comment.js'
import { commentOn } from '../syntax/comments.js'
import { isCallOf, isClass, isFunction, keyName, referencedName, uncast } from '../syntax/nodes.js'
import { isJavascript } from '../syntax/parse.js'
import { exportAllOf, exportProperties, exportValue, gottenBy, groupingObject } from './bind-values.js'
import {
  type DeclarationScope,
  declaredAnnotation,
  declaredValue,
  type Entity,
  namespaceOf,
  valuesOf,
  WHOLE_MODULE,
} from './scope.js'

const EXPORTS = /^(?:module\.)?exports$/

export function bindAssignments(scope: DeclarationScope, statements: readonly ast.Statement[]): void {
  bindGroupingObjects(scope)
  for (const statement of statements.flatMap(unguarded)) {
    if (statement.type === 'ExpressionStatement') bindExpression(scope, statement.expression, statement)
    for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : []) {
      // In `const a = exports.a = value`, what is exported is the variable.
      if (init?.type === 'AssignmentExpression' && id.type === 'Identifier') bindChain(scope, init, statement, id)
    }
  }
  bindGroupingObjects(scope)
}

/** The statements under a test for CommonJS, as in `if (typeof module === 'object')`, or else the statement itself. */
function unguarded(statement: ast.Statement): ast.Statement[] {
  if (statement.type !== 'IfStatement') return [statement]
  const { consequent, alternate } = statement
  return [
    ...(consequent.type === 'BlockStatement' ? consequent.body : [consequent]),
    ...(alternate?.type === 'IfStatement' ? unguarded(alternate) : []),
  ]
}

function bindGroupingObjects(scope: DeclarationScope): void {
  const exported = [...scope.exports.values()].flatMap(({ entity }) => entity ?? [])
  for (const entity of [...scope.entities.values(), ...exported]) {
    const object = !entity.namespace && groupingObject(untypedValueOf(entity))
    if (object) exportProperties(namespaceOf(entity), object)
    if (entity.namespace) bindGroupingObjects(entity.namespace)
  }
}

/** An entity's value, unless it has a written type, which is then all that its users see. */
function untypedValueOf(entity: Entity): ast.Node | undefined {
  const declaration = valuesOf(entity).at(-1)
  if (!declaration || declaredAnnotation(declaration)) return undefined
  const isTyped = hasTag(commentOn(entity.scope.source, [declaration.statement]), 'type', 'enum')
  return (!isTyped && declaredValue(declaration)) || undefined
}

function bindExpression(scope: DeclarationScope, node: ast.Expression, statement: ast.Node): void {
  if (node.type === 'SequenceExpression') for (const each of node.expressions) bindExpression(scope, each, statement)
  if (node.type === 'AssignmentExpression') bindChain(scope, node, statement)
  if (node.type !== 'CallExpression' || !isJavascript(scope.source)) return
  const [first, ...rest] = node.arguments
  const owner = referencedName(first) ?? ''
  if (isCallOf(node, 'Object.assign')) for (const value of rest) bindAll(scope, owner, value)
  else if (isCallOf(node, 'Object.defineProperty')) bindDescriptor(scope, owner, rest, statement)
  else if (first && /(?:^|\.)__exportStar$/.test(referencedName(node.callee) ?? '')) exportAllOf(scope, first)
}

/** Binds `a = b = value` for each of its targets. */
function bindChain(
  scope: DeclarationScope,
  node: ast.AssignmentExpression,
  statement: ast.Node,
  variable?: ast.Node,
): void {
  const targets: string[] = []
  let value: ast.Node = node
  for (; value.type === 'AssignmentExpression' && value.operator === '='; value = value.right)
    targets.push(referencedName(value.left) ?? '')
  // Compilers begin a module with `exports.a = void 0`.
  if (value.type === 'UnaryExpression' && value.operator === 'void') return
  for (const target of targets) {
    const dot = target.lastIndexOf('.')
    if (target === 'module.exports') bindModule(scope, variable ?? value, statement)
    else if (target.endsWith('.prototype') && isJavascript(scope.source)) bindAll(scope, target, value)
    else if (dot > 0) bindProperty(scope, target.slice(0, dot), target.slice(dot + 1), variable ?? value, statement)
  }
}

function bindModule(scope: DeclarationScope, value: ast.Node, statement: ast.Node): void {
  if (!isJavascript(scope.source) || EXPORTS.test(referencedName(value) ?? '')) return
  const bare = uncast(value) ?? value
  if (bare.type === 'ObjectExpression') exportProperties(scope, bare)
  else if (isCallOf(bare, 'Object.assign') && bare.arguments[0]) {
    bindModule(scope, bare.arguments[0], statement)
    for (const more of bare.arguments.slice(1)) exportAllOf(scope, more)
  } else exportValue(scope, WHOLE_MODULE, bare, statement)
}

/** Binds each property of an object as one of `owner`. */
function bindAll(scope: DeclarationScope, owner: string, object: ast.Node): void {
  const entity = scope.entities.get(owner)
  if (EXPORTS.test(owner)) exportAllOf(scope, object)
  else if (object.type !== 'ObjectExpression') {
    if (entity && isFunction(untypedValueOf(entity))) exportAllOf(namespaceOf(entity), object)
  } else {
    for (const item of object.properties) {
      const key = keyName(item)
      if (key) bindProperty(scope, owner, key, item.type === 'ObjectProperty' ? item.value : item, item)
    }
  }
}

function bindDescriptor(
  scope: DeclarationScope,
  owner: string,
  [key, descriptor]: readonly ast.Node[],
  statement: ast.Node,
): void {
  if (key?.type !== 'StringLiteral' || key.value === '__esModule' || descriptor?.type !== 'ObjectExpression') return
  for (const item of descriptor.properties) {
    const given = item.type === 'ObjectProperty' ? item.value : item
    const value = keyName(item) === 'get' ? (gottenBy(given) ?? descriptor) : keyName(item) === 'value' && given
    // A descriptor stands for a value that only the compiler can tell, and must not be read as an object.
    if (value) bindProperty(scope, owner, key.value, value === descriptor ? statement : value, statement)
  }
}

function bindProperty(scope: DeclarationScope, owner: string, key: string, value: ast.Node, statement: ast.Node): void {
  if (EXPORTS.test(owner)) {
    if (isJavascript(scope.source) && key !== '__esModule') exportValue(scope, key, value, statement)
    return
  }
  const name = owner.replace(/\.prototype$/, '')
  const entity = scope.entities.get(name) ?? scope.exports.get(name.replace(/^(?:module\.)?exports\./, ''))?.entity
  const held = entity && uncast(untypedValueOf(entity))
  if (!entity || !held || key === 'prototype') return
  if (name !== owner) {
    if (isJavascript(scope.source) && key !== 'constructor' && (isFunction(held) || isClass(held)))
      entity.prototype.push({ name: key, declaration: { node: value, statement } })
  } else if (takesProperty(scope, held, key) && !entity.namespace?.exports.has(key)) {
    if (!entity.namespace && held.type === 'ObjectExpression') exportProperties(namespaceOf(entity), held)
    exportValue(namespaceOf(entity), key, value, statement)
  }
}

/** Whether assigning to a property declares it. In TypeScript that is so only for a function. */
function takesProperty({ source }: DeclarationScope, owner: ast.Node, key: string): boolean {
  if (key.startsWith('_')) return false
  if (!isJavascript(source) || isFunction(owner)) return isFunction(owner)
  if (!isClass(owner)) return owner.type === 'ObjectExpression'
  return !owner.body.body.some((member) => 'static' in member && member.static && keyName(member) === key)
}
