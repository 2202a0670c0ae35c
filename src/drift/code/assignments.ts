import type * as ast from '@babel/types'
import { nodesIn } from '../../babel/children.js'
import { requiredBy } from '../../read/code/scope/bind-values.js'
import { keyName, type MaybeNode, referencedName, uncast } from '../../read/code/syntax/nodes.js'

/** What some code does to the properties of one object, anywhere and under any condition. */
export interface Assignments {
  /** Each property that is set by name, with the first node that sets it. */
  readonly keys: ReadonlyMap<string, ast.Node>
  /** Whether it may set others too, whose names only a run would show. */
  readonly isDynamic: boolean
}

const EXTENDERS = /^(?:Object|Reflect)\.(?:assign|define\w+|set\w*)$|(?:^|\.)(?:inherits|extend|mixin)$/

/**
 * The assignments to the object whose name `owner` matches. With `isHandedOver`, any function that is given the object
 * is taken to fill it, which is why one is given `exports` or a prototype, and not why one is given `this`.
 */
export function assignmentsTo(root: ast.Node, owner: RegExp, isHandedOver = false): Assignments {
  const keys = new Map<string, ast.Node>()
  let isDynamic = false
  const isOwner = (node: MaybeNode): boolean =>
    owner.test(node?.type === 'ThisExpression' ? 'this' : (referencedName(node) ?? ''))
  const add = (key: string | undefined, node: ast.Node): void => {
    if (key === undefined) isDynamic = true
    else if (!keys.has(key)) keys.set(key, node)
  }
  const addAll = (object: MaybeNode): void => {
    for (const item of object?.type === 'ObjectExpression' ? object.properties : []) {
      // What is spread from a name or a module is followed by the binder.
      const isFollowed = item.type === 'SpreadElement' && (referencedName(item.argument) || requiredBy(item.argument))
      if (!isFollowed) add(keyName(item), item)
    }
  }
  for (const node of nodesIn(root)) {
    if (node.type === 'AssignmentExpression') {
      if (isOwner(node.left)) addAll(uncast(node.right))
      for (const target of nodesIn(node.left, ({ type }) => type !== 'MemberExpression')) {
        if (target.type === 'MemberExpression' && isOwner(target.object) && target.property.type !== 'PrivateName')
          add(keyName(target), node)
      }
    } else if (node.type === 'CallExpression') {
      const callee = referencedName(node.callee) ?? ''
      const [first, ...rest] = node.arguments
      if (!isOwner(first) || !EXTENDERS.test(callee)) isDynamic ||= isHandedOver && node.arguments.some(isOwner)
      else if (callee.endsWith('.defineProperty'))
        add(rest[0]?.type === 'StringLiteral' ? rest[0].value : undefined, node)
      else if (rest.every(({ type }) => type === 'ObjectExpression')) rest.forEach(addAll)
      else isDynamic = true
    }
  }
  return { keys, isDynamic }
}
