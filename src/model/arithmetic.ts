import { LIMITS } from '../diagnostics/limits.js'

interface Operator {
  readonly precedence: number
  readonly apply: (left: number, right: number) => number
}

const OPERATORS = new Map<string | undefined, Operator>([
  ['<<', { precedence: 1, apply: (a, b) => a << b }],
  ['+', { precedence: 2, apply: (a, b) => a + b }],
  ['-', { precedence: 2, apply: (a, b) => a - b }],
  ['*', { precedence: 3, apply: (a, b) => a * b }],
  ['/', { precedence: 3, apply: (a, b) => a / b }],
  ['%', { precedence: 3, apply: (a, b) => a % b }],
  ['**', { precedence: 4, apply: (a, b) => a ** b }],
])

const CONSTANT = /^(?:Number|Math)\.[A-Z][A-Z\d_]*$/
const TOKEN = /[\d_.]+e[+-]\d+|[\w.]+|\*\*|<<|\S/gi

/** Works out a sum such as `60 * 1000` as JavaScript would, with no code run. Anything else gives `NaN`. */
export function calculate(text: string): number {
  if (text.length > LIMITS.sumLength) return Number.NaN
  const tokens = text.match(TOKEN) ?? []
  const value = sum(tokens, 0)
  return tokens.length ? Number.NaN : value
}

/** Takes operands off the front of `tokens` for as long as their operators bind more tightly than `floor`. */
function sum(tokens: string[], floor: number): number {
  let value = operand(tokens)
  for (let next = OPERATORS.get(tokens[0]); next && next.precedence > floor; next = OPERATORS.get(tokens[0])) {
    const groupsRight = tokens.shift() === '**'
    const right = sum(tokens, next.precedence - Number(groupsRight))
    // An invalid operand must spoil the whole sum, but `NaN ** 0` and `1 << NaN` are numbers in JavaScript.
    value = Number.isNaN(value) || Number.isNaN(right) ? Number.NaN : next.apply(value, right)
  }
  return value
}

function operand(tokens: string[]): number {
  const token = tokens.shift()
  if (token === undefined) return Number.NaN
  if (token === '-') return -operand(tokens)
  if (token === '+') return operand(tokens)
  if (token === '(') {
    const value = sum(tokens, 0)
    return tokens.shift() === ')' ? value : Number.NaN
  }
  if (!CONSTANT.test(token)) return Number(token.replace(/(?<=[\da-f])_(?=[\da-f])/gi, ''))
  const [owner, name = ''] = token.split('.')
  return Number(Reflect.get(owner === 'Math' ? Math : Number, name))
}
