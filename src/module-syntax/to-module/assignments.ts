import type { Node, ObjectExpression } from '@babel/types'
import { nameOf, propertyOf, rangeOf } from '../../babel/nodes.js'
import type { Rewrite } from '../rewrite.js'
import { requiredBy } from './require-call.js'

/** A top-level statement that sets the module's exports. */
interface Assignment {
  readonly statement: Node
  /** The `exports.a` or `module.exports` that is assigned, and the assignment. */
  readonly parts: readonly Node[]
  /** The export's name, or nothing for `module.exports` itself. */
  readonly name?: string
  readonly value: Node
}

/**
 * Turns assignments to `module.exports` and its properties into `export`s.
 * Returns the variable that now holds each named export.
 */
export function convertAssignments(rewrite: Rewrite): Map<string, string> {
  const assignments = rewrite.script.statements.flatMap((statement) => assignmentIn(rewrite, statement) ?? [])
  const whole = assignments.find(({ name }) => name === undefined)
  const variables = new Map<string, string>()
  for (const assignment of assignments) {
    const { statement, parts, name } = assignment
    for (const part of parts) rewrite.settled.add(part)
    if (assignment === whole) {
      convertWhole(rewrite, assignment, assignments.length === 1)
    } else if (name === undefined || variables.has(name)) {
      rewrite.refuse(statement, 'an export cannot be given a second time')
    } else if (!whole) {
      variables.set(name, convertNamed(rewrite, assignment, name))
    } else if (extendsWhole(rewrite, assignment, whole)) {
      const variable = convertNamed(rewrite, assignment, name)
      variables.set(name, variable)
      rewrite.append(statement, [`${rewrite.member(rewrite.script.textOf(whole.value), name)} = ${variable}`])
    } else {
      const hint = 'Assign a variable to `module.exports` first, and then set `module.exports.name`.'
      rewrite.refuse(statement, 'it both replaces `module.exports` and adds to the exports', hint)
    }
  }
  return variables
}

/** Whether a node is `exports` or `module.exports`. */
export function isExportsObject({ script }: Rewrite, node: Node): boolean {
  const variable = node.type === 'MemberExpression' && propertyOf(node) === 'exports' ? node.object : node
  const name = variable === node ? 'exports' : 'module'
  return variable.type === 'Identifier' && variable.name === name && !script.declarations.has(name)
}

function assignmentIn(rewrite: Rewrite, statement: Node): Assignment | undefined {
  if (statement.type === 'TSExportAssignment') return { statement, parts: [], value: statement.expression }
  const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined
  if (expression?.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined
  const { left, right: value } = expression
  if (left.type !== 'MemberExpression') return undefined
  const parts = [left, expression]
  if (isExportsObject(rewrite, left)) return { statement, parts, value }
  const name = propertyOf(left)
  return name !== undefined && isExportsObject(rewrite, left.object) ? { statement, parts, name, value } : undefined
}

/** Whether it is the `module.exports.b = b` that follows `module.exports = a`. */
function extendsWhole(rewrite: Rewrite, { statement, name }: Assignment, whole: Assignment): boolean {
  const follows = rangeOf(statement).start > rangeOf(whole.statement).start
  const throughModule = rewrite.script.textOf(statement).startsWith('module')
  return follows && throughModule && name !== 'default' && isSteadyVariable(rewrite, whole.value)
}

/**
 * Whether a node is a top-level variable that is never reassigned.
 * Only then does `export`, which follows later changes, mean the same as the assignment, which copied the value.
 */
function isSteadyVariable({ script }: Rewrite, node: Node): boolean {
  return node.type === 'Identifier' && script.declarations.has(node.name) && !script.changes(node.name)
}

function replaceHead(rewrite: Rewrite, { statement, value }: Assignment, head: string): void {
  rewrite.replace({ start: rangeOf(statement).start, end: rangeOf(value).start }, head)
}

function convertWhole(rewrite: Rewrite, assignment: Assignment, isAlone: boolean): void {
  const { statement, value } = assignment
  const required = isAlone ? requiredBy(rewrite, value) : undefined
  const list = isAlone && value.type === 'ObjectExpression' ? exportList(rewrite, value) : undefined
  if (required && required.dependency.kind !== 'json') {
    const { dependency, source } = required
    const hasDefault = dependency.kind !== 'module' || dependency.hasDefault
    const clauses = hasDefault ? ['*', '{ default }'] : ['*']
    rewrite.replaceStatement(
      statement,
      clauses.map((clause) => `export ${clause} from ${source}`),
    )
    rewrite.settled.add(statement)
  } else if (list) {
    rewrite.replaceStatement(statement, [`export ${list}`], [rangeOf(value)])
  } else {
    convertDefault(rewrite, assignment)
  }
}

function convertDefault(rewrite: Rewrite, assignment: Assignment): void {
  const { value } = assignment
  // After `export default`, these words begin a declaration, which ends at its brace and declares its name.
  const declares = /^(async\s+function|function|class)\b/.test(rewrite.script.textOf(value))
  const isDeclarable =
    (value.type === 'FunctionExpression' || value.type === 'ClassExpression') &&
    !(value.id && rewrite.script.declarations.has(value.id.name))
  const needsBrackets = declares && !isDeclarable
  replaceHead(rewrite, assignment, needsBrackets ? 'export default (' : 'export default ')
  if (needsBrackets) rewrite.insert(rangeOf(value).end, ')')
}

/** The object as an `export` list, if it only gathers variables. */
function exportList(rewrite: Rewrite, object: ObjectExpression): string | undefined {
  const items = object.properties.flatMap((item) => {
    if (item.type !== 'ObjectProperty' || item.computed || !isSteadyVariable(rewrite, item.value)) return []
    if (item.key.type !== 'Identifier' && item.key.type !== 'StringLiteral') return []
    return [[item, specifier(rewrite, rewrite.script.textOf(item.value), nameOf(item.key))] as const]
  })
  return items.length && items.length === object.properties.length ? rewrite.relist(rangeOf(object), items) : undefined
}

function specifier(rewrite: Rewrite, variable: string, name: string): string {
  return variable === name ? name : `${variable} as ${rewrite.key(name)}`
}

/** Returns the variable that holds the export. */
function convertNamed(rewrite: Rewrite, assignment: Assignment, name: string): string {
  const { statement, value } = assignment
  if (isSteadyVariable(rewrite, value)) {
    const variable = rewrite.script.textOf(value)
    rewrite.replaceStatement(statement, [`export { ${specifier(rewrite, variable, name)} }`])
    return variable
  }
  const variable = rewrite.newVariable(name, 'Export')
  replaceHead(rewrite, assignment, `${variable === name ? 'export ' : ''}const ${variable} = `)
  if (variable !== name) rewrite.append(statement, [`export { ${specifier(rewrite, variable, name)} }`])
  return variable
}
