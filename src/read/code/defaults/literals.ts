// Works out the values that code spells out, through its constants, without running it.
import type * as ast from '@babel/types'
import { quoted } from '../../../model/type-expression/literals.js'
import { schemaValue } from '../../jsdoc/tag-parts.js'
import type { ReadingSite } from '../reading.js'
import type { EntityPart } from '../scope/modules.js'
import { type DeclarationScope, declarationsOfKind, declaredValue, valuesOf } from '../scope/scope.js'
import { keyName, type MaybeNode, referencedName, spelledName, uncast } from '../syntax/nodes.js'

export interface Literal {
  readonly value: unknown
}

/** An expression, with the scope that gives its names their meaning. */
export interface Expression {
  readonly node: MaybeNode
  readonly scope: DeclarationScope
  /** The variables of the function around it, which hide the scope's. */
  readonly locals?: ReadonlyMap<string, Literal | undefined>
  /** Whether it gives an enum a value. Elsewhere, the member of an enum says more by its name than by its value. */
  readonly isInEnum?: boolean
}

/** Constants may refer to each other in a cycle, or so that their values grow without bound. */
const MOST_STEPS = 500
const LONGEST_TEXT = 100
const GLOBALS = new Map<string, number>([
  ...['Infinity', 'Number.POSITIVE_INFINITY'].map((name) => [name, Infinity] as const),
  ['Number.NEGATIVE_INFINITY', -Infinity],
])
const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
}

export function literalOf(site: ReadingSite, expression: Expression): Literal | undefined {
  const found = new Evaluator(site).evaluate(expression)
  return found && (typeof found.value !== 'object' || spelled(found.value).length <= LONGEST_TEXT) ? found : undefined
}

/** The expression that is the value of a constant, or of a property of one. Any other expression stands for itself. */
export function definitionOf(site: ReadingSite, expression: Expression): Expression {
  return new Evaluator(site).follow(expression)
}

/** A value as a schema's `default` gives it. */
export function literalText({ value }: Literal): string {
  return schemaValue(spelled(value))
}

/** A value as code. The keys of an object are quoted, so that it is also data that a schema can read. */
export function spelled(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(spelled).join(', ')}]`
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? quoted(value) : String(value)
  const fields = Object.entries(value).map(([key, inner]) => `${quoted(key)}: ${spelled(inner)}`)
  return fields.length ? `{ ${fields.join(', ')} }` : '{}'
}

class Evaluator {
  #steps = 0

  constructor(private readonly site: ReadingSite) {}

  follow(start: Expression): Expression {
    const expression = { ...start, node: uncast(start.node) }
    const name = referencedName(expression.node)
    if (!name || start.locals?.has(name.split('.')[0] ?? '') || ++this.#steps > MOST_STEPS) return expression
    const target = this.site.reading.modules.lookUp(start.scope, name)
    const entity = target?.kind === 'part' ? target.of : target?.kind === 'entity' ? target : undefined
    const member = target?.kind === 'part' && start.isInEnum && enumMemberOf(target)
    if (member) return this.follow({ node: member, scope: target.of.scope, isInEnum: true })
    const declaration = entity && valuesOf(entity)[0]
    const node = declaration && declaredValue(declaration)
    // Old code declares its constants with `var`, and marks them with capital letters.
    if (
      !entity ||
      !node ||
      (declaration.keyword === 'let' && /[a-z]/.test(entity.name) && !/default/i.test(entity.name))
    )
      return expression
    let found = this.follow({ node, scope: entity.scope })
    for (const key of target?.kind === 'part' ? target.name.split('.') : []) {
      const properties = found.node?.type === 'ObjectExpression' ? found.node.properties : []
      const item = properties.findLast((each) => each.type === 'SpreadElement' || keyName(each) === key)
      if (item?.type !== 'ObjectProperty') return expression
      found = this.follow({ ...found, node: item.value })
    }
    return found
  }

  evaluate(start: Expression): Literal | undefined {
    const expression = this.follow(start)
    const { node, locals } = expression
    const of = (inner: MaybeNode): Literal | undefined => this.evaluate({ ...expression, node: inner })
    if (++this.#steps > MOST_STEPS) return undefined
    switch (node?.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return { value: node.value }
      case 'NullLiteral':
        return { value: null }
      case 'TemplateLiteral':
        return filledTemplate(node, of)
      case 'UnaryExpression': {
        const value = of(node.argument)?.value
        return typeof value === 'number'
          ? { '-': { value: -value }, '+': { value }, '~': { value: ~value } }[node.operator as '-']
          : undefined
      }
      case 'BinaryExpression':
        return combined(node.operator, of(node.left)?.value, of(node.right)?.value)
      case 'ArrayExpression': {
        const items = node.elements.map(of)
        return items.includes(undefined) ? undefined : { value: items.map((item) => item?.value) }
      }
      case 'ObjectExpression':
        return objectOf(node, of)
      default: {
        const name = referencedName(node) ?? ''
        return locals?.get(name) ?? (GLOBALS.has(name) ? { value: GLOBALS.get(name) } : undefined)
      }
    }
  }
}

function enumMemberOf({ of, name }: EntityPart): MaybeNode {
  const members = declarationsOfKind(of, 'TSEnumDeclaration').flatMap(({ node }) => node.members)
  return members.find(({ id }) => spelledName(id) === name)?.initializer
}

function combined(operator: string, left: unknown, right: unknown): Literal | undefined {
  if (operator === '+' && typeof left === 'string' && typeof right === 'string') return { value: left + right }
  const value = typeof left === 'number' && typeof right === 'number' ? OPERATORS[operator]?.(left, right) : undefined
  return value === undefined ? undefined : { value }
}

function filledTemplate(
  { quasis, expressions }: ast.TemplateLiteral,
  of: (node: ast.Node) => Literal | undefined,
): Literal | undefined {
  const gaps = expressions.map((gap) => of(gap)?.value)
  if (gaps.some((value) => value === undefined || typeof value === 'object')) return undefined
  return { value: quasis.map(({ value }, index) => `${value.cooked}${gaps[index] ?? ''}`).join('') }
}

function objectOf(
  { properties }: ast.ObjectExpression,
  of: (node: ast.Node) => Literal | undefined,
): Literal | undefined {
  const entries = properties.flatMap((item) => {
    const [key, literal] = [keyName(item), item.type === 'ObjectProperty' && of(item.value)]
    return key !== undefined && literal ? [[key, literal.value]] : []
  })
  return entries.length === properties.length ? { value: Object.fromEntries(entries) } : undefined
}
