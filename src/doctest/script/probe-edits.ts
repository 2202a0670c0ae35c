import type { Node, VariableDeclaration } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { endOf, rangeOf, startOf } from '../../babel/nodes.js'
import { inPlaceOf } from '../../fork/compile/in-place-of.js'
import { type Edit, insertion } from '../../text/splice.js'
import { statedError } from '../expectation.js'
import { PROBE } from '../probe/protocol.js'
import { type Subject, tailOf } from './subjects.js'

/** The edits that show a subject's values, prints and errors to the probe. None of them adds or removes a line. */
export function probeEdits(code: string, subject: Subject, id: number): Edit[] {
  const { node, prints, expectation } = subject
  const printers = prints.map((print) => inPlaceOf(code, rangeOf(print), `${PROBE}.printer(${id})`))
  const isExpression = node.type === 'ExpressionStatement' || node.type === 'Directive'
  // A declaration cannot stand in a block of its own, unless it is meant to fail.
  const mayFail = node.type === 'VariableDeclaration' && statedError(expectation.results[0]) !== undefined
  const values = valueEdits(subject, id)
  if (!isExpression && !mayFail) return [...values, ...printers]
  const tail = tailOf(node)
  return [
    insertion(startOf(node), 'try{'),
    ...values,
    insertion(tail, `}catch($error){${PROBE}.error(${id},$error)}`),
    // A semicolon after the block would part an `if` from its `else`.
    ...(endOf(node) > tail ? [{ start: endOf(node) - 1, end: endOf(node), text: '' }] : []),
    ...printers,
  ]
}

function valueEdits({ node, prints }: Subject, id: number): Edit[] {
  if (node.type === 'VariableDeclaration') return declarationEdits(node, id)
  const expression = expressionOf(node)
  const isPrint = expression?.type === 'CallExpression' && prints.includes(expression.callee)
  return expression && !isPrint ? around(expression, id) : []
}

function expressionOf(node: Node): Node | null | undefined {
  if (node.type === 'ExpressionStatement') return node.expression
  if (node.type === 'Directive') return node.value
  if (node.type === 'ReturnStatement') return node.argument
  return node.type.endsWith('Expression') ? node : undefined
}

/** The value of a declaration is its last variable or, if that is a pattern of several, what is taken apart. */
function declarationEdits(node: VariableDeclaration, id: number): Edit[] {
  const { id: pattern, init } = node.declarations.at(-1) ?? {}
  const names = boundNames(pattern)
  return init && names.length !== 1 ? around(init, id) : [insertion(tailOf(node), `;${PROBE}.value(${id},${names[0]})`)]
}

function around(expression: Node, id: number): Edit[] {
  return [insertion(startOf(expression), ` ${PROBE}.value(${id},(`), insertion(endOf(expression), '))')]
}
