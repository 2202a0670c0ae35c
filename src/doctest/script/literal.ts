import { parseExpression } from '@babel/parser'
import type { Node } from '@babel/types'
import { orUndefined } from '../../js-utils/or-undefined.js'

/** What may follow a literal: a semicolon, and a remark in brackets or after `//`. */
const REMARK = /^;?(?:\s*\/\/.*|[ \t]+\(.*\)\.?|[ \t]+\[(?!\.\.\]).*\])?$/
const REMARK_START = /;|\s*\/\/|[ \t]+[([]|$/g
const CONSTANTS = ['undefined', 'NaN', 'Infinity']
const CONSTRUCTORS = ['Map', 'Set', 'Date', 'Uint8Array']

/** The JavaScript literal that a text starts with, if all the rest of it is a remark. */
export function leadingLiteral(text: string): string | undefined {
  const ends = [...text.matchAll(REMARK_START)].map(({ index }) => index)
  for (const end of ends.filter((index) => REMARK.test(text.slice(index)))) {
    const node = orUndefined(() => parseExpression(text.slice(0, end)))
    if (node && isLiteral(node) && !node.extra?.parenthesized) return text.slice(0, node.end ?? end)
  }
  return undefined
}

function isLiteral(node: Node | null): boolean {
  switch (node?.type) {
    case undefined:
      return true
    case 'Identifier':
      return CONSTANTS.includes(node.name)
    case 'TemplateLiteral':
      return !node.expressions.length
    case 'UnaryExpression':
      return (
        node.operator === '-' &&
        /^(?:Numeric|BigInt)Literal|Identifier/.test(node.argument.type) &&
        isLiteral(node.argument)
      )
    case 'BinaryExpression':
      // Node.js prints a long string as its lines with `+` between them.
      return node.operator === '+' && node.right.type === 'StringLiteral' && isLiteral(node.left)
    case 'ArrayExpression':
      return node.elements.every(isLiteral)
    case 'ObjectExpression':
      return node.properties.every((part) => part.type === 'ObjectProperty' && !part.computed && isLiteral(part.value))
    case 'NewExpression':
      return (
        node.callee.type === 'Identifier' && CONSTRUCTORS.includes(node.callee.name) && node.arguments.every(isLiteral)
      )
    default:
      return node?.type.endsWith('Literal') ?? false
  }
}
