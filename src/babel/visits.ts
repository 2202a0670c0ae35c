// A walk that remembers the way to each node, for questions about the scope that it is in.
import type { Node } from '@babel/types'
import { boundNames } from './bound-names.js'

/** A node, with the way to it from the program. */
export interface Visit<Kind extends Node = Node> {
  readonly node: Kind
  readonly parent?: Visit
  /** The parent's property that holds the node. */
  readonly key?: string
  /** The top-level statement that the node is part of. */
  readonly statement: Node
  /**
   * Whether the node is inside a function or a class member, and so may run later than the top-level code around it.
   */
  readonly deferred: boolean
  /** Whether `this` belongs to an enclosing function or class. An arrow function has no `this` of its own. */
  readonly hasOwnThis: boolean
  readonly depth: number
}

const DEFERS = /Function|Method$|^Class(Private|Accessor)?Property$|^StaticBlock$/
const NAME_KEYS = new Set(['key', 'property', 'label', 'meta', 'imported', 'exported', 'qualifier'])

/** Every node of the statements, parents first and in the order of the text. */
export function* walk(statements: readonly Node[]): Generator<Visit> {
  const waiting: Visit[] = statements
    .map((node) => ({ node, statement: node, deferred: false, hasOwnThis: false, depth: 0 }))
    .reverse()
  for (let visit = waiting.pop(); visit; visit = waiting.pop()) {
    yield visit
    const defers = DEFERS.test(visit.node.type)
    const deferred = visit.deferred || defers
    const hasOwnThis = visit.hasOwnThis || (defers && visit.node.type !== 'ArrowFunctionExpression')
    for (const [key, value] of Object.entries(visit.node).reverse()) {
      for (const node of [value].flat().reverse()) {
        if (typeof node?.type !== 'string') continue
        waiting.push({
          node,
          parent: visit,
          key,
          statement: visit.statement,
          deferred,
          hasOwnThis,
          depth: visit.depth + 1,
        })
      }
    }
  }
}

/** The variable or type that a node mentions, as opposed to a property or a label of the same spelling. */
export function variableAt({ node, parent, key = '' }: Visit): string | undefined {
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined
  const holder = parent?.node
  if (holder?.type === 'JSXAttribute' || (holder?.type === 'TSQualifiedName' && key === 'right')) return undefined
  return !NAME_KEYS.has(key) || (holder && 'computed' in holder && holder.computed) ? node.name : undefined
}

/** The variables that belong to a function, a block or a loop. */
export function namesScopedTo(node: Node): string[] {
  if ('params' in node) return [...node.params, 'id' in node ? node.id : undefined].flatMap(boundNames)
  if (node.type === 'CatchClause') return boundNames(node.param)
  if (node.type === 'ForStatement') return node.init?.type === 'VariableDeclaration' ? boundNames(node.init) : []
  if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
    return node.left.type === 'VariableDeclaration' ? boundNames(node.left) : []
  }
  return 'body' in node && Array.isArray(node.body) ? node.body.flatMap(boundNames) : []
}
