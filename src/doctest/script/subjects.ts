import type { Comment, File, Node } from '@babel/types'
import { descendants } from '../../babel/children.js'
import { endOf, startOf } from '../../babel/nodes.js'
import { InputError } from '../../diagnostics/diagnostic.js'
import { endOfMatch } from '../../text/text.js'
import type { Expectation, StatedResult } from '../expectation.js'
import { type Fence, locate } from '../fence.js'
import { statedResults } from './stated-results.js'

/** An expectation with the code that it speaks of. */
export interface Subject {
  readonly expectation: Expectation
  readonly node: Node
  /** Each mention of `console.log`, or of a method like it, whose output the expectation may state. */
  readonly prints: readonly Node[]
}

const HAS_VALUE = /^(?:Expression|Return)Statement$|^VariableDeclaration$|^Directive$/
/** A result may also stand inside a statement, as after one call of a chain. */
const INNER_VALUE = /^(?:Call|New|Await)Expression$/
const COMMENT_LINES = /(?:\s|\/\/.*)*/y
const PRINTERS = ['log', 'info', 'warn', 'error', 'debug']

/** Pairs each stated result with the code before it. Throws an `InputError` if that has no result. */
export function subjectsOf(fence: Fence, file: File): Subject[] {
  const comments = file.comments ?? []
  const byAnchor = new Map<number, [StatedResult, ...StatedResult[]]>()
  for (const [offset, result] of statedResults(fence, comments)) {
    const anchor = endOfCodeBefore(offset, fence.code, comments)
    byAnchor.set(anchor, [...(byAnchor.get(anchor) ?? []), result] as [StatedResult, ...StatedResult[]])
  }
  const nodes = descendants(file.program)
  const unclaimed = new Set(nodes.filter(isPrinter))
  const printsIn = (node: Node): Node[] =>
    [...unclaimed].filter((print) => startOf(print) >= startOf(node) && endOf(print) <= endOf(node))
  return [...byAnchor].flatMap(([anchor, results]) => {
    // After a type alias, the arrow tells readers what the type comes to, which no run can check.
    if (nodes.some((node) => node.type === 'TSTypeAliasDeclaration' && endOf(node.typeAnnotation) === anchor)) return []
    const ending = nodes.filter((node) => tailOf(node) === anchor)
    if (!ending.some(({ type }) => HAS_VALUE.test(type))) refuseRunOn(fence, anchor)
    const node =
      ending.find(({ type }) => HAS_VALUE.test(type)) ??
      ending.find(({ type }) => INNER_VALUE.test(type)) ??
      ending.find((other) => printsIn(other).length)
    if (!node) {
      const hint = 'Put it after an expression, a declaration or a console.log().'
      throw new InputError('This result follows no statement that has one.', results[0].arrow, hint)
    }
    const prints = printsIn(node)
    for (const print of prints) unclaimed.delete(print)
    return { node, prints, expectation: { results, location: locate(fence, startOf(node)) } }
  })
}

/** Without a semicolon, a line that starts with a bracket goes on with the statement above, which nobody means. */
function refuseRunOn(fence: Fence, anchor: number): void {
  const next = endOfMatch(COMMENT_LINES, fence.code, anchor) ?? anchor
  const sign = fence.code.charAt(next)
  if (!/[[(`]/.test(sign)) return
  const message = `This line starts with "${sign}", so JavaScript reads it as part of the statement above.`
  throw new InputError(message, locate(fence, next), 'Put ";" before it.')
}

/** Where a node ends, less its semicolon, which some styles put at the start of the next line. */
export function tailOf(node: Node): number {
  if (node.type === 'ExpressionStatement') return endOf(node.expression)
  if (node.type === 'Directive') return endOf(node.value)
  if (node.type === 'ReturnStatement') return node.argument ? endOf(node.argument) : -1
  return endOf((node.type === 'VariableDeclaration' && node.declarations.at(-1)) || node)
}

function endOfCodeBefore(offset: number, code: string, comments: readonly Comment[]): number {
  let end = offset
  for (const comment of comments.filter(({ start = 0 }) => start < offset).reverse()) {
    if (!/^[\s;,]*$/.test(code.slice(comment.end, end))) break
    end = comment.start ?? 0
  }
  while (/[\s;,]/.test(code.charAt(end - 1))) end--
  return end
}

function isPrinter(node: Node): boolean {
  if (node.type !== 'MemberExpression' || node.computed) return false
  const [object, method] = [node.object, node.property].map((part) => (part.type === 'Identifier' ? part.name : ''))
  return object === 'console' && PRINTERS.includes(method ?? '')
}
