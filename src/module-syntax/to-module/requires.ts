import type { Node, ObjectPattern, VariableDeclarator } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { nameOf, propertyOf, rangeOf } from '../../babel/nodes.js'
import type { Visit } from '../../babel/visits.js'
import type { Range } from '../../text/splice.js'
import type { Rewrite } from '../rewrite.js'
import { importWhole, type Required, requiredBy } from './require-call.js'

const ACTS = /^(Call|OptionalCall|New|Assignment|Update|TaggedTemplate|Await)Expression$/
/** The nodes that always evaluate their children. */
const UNCONDITIONAL =
  /^(Call|New|Member|Object|Array|Parenthesized|Binary|Unary|Sequence|TSAs|TSNonNull)Expression$|^(Variable|Class|Export)|^(ExpressionStatement|ObjectProperty|SpreadElement|TemplateLiteral|TSExportAssignment)$/

/**
 * Turns each `require` into an `import`. An import loads before all other code, so a `require` that follows code
 * with effects, or that may not run, becomes `await import(…)` instead.
 */
export function convertRequires(rewrite: Rewrite): void {
  let firstToAct: Node | undefined
  for (const visit of rewrite.script.visits) {
    const { node, statement } = visit
    const loadsFirst = ({ dependency }: Required): boolean =>
      !firstToAct || firstToAct === statement || dependency.kind === 'builtin'
    if (node === statement && !rewrite.settled.has(node)) convertStatement(rewrite, node, loadsFirst)
    if (rewrite.settled.has(statement)) continue
    const required = requiredBy(rewrite, node)
    if (required && !rewrite.script.isShadowed(visit, 'require'))
      convertCall(rewrite, visit, required, loadsFirst(required))
    else if (acts(rewrite, visit)) firstToAct ??= statement
  }
}

function acts(rewrite: Rewrite, { node, deferred }: Visit): boolean {
  return !deferred && ACTS.test(node.type) && !rewrite.settled.has(node) && rewrite.isShown(node)
}

/** Converts a statement that does nothing but load modules and name their parts. */
function convertStatement(rewrite: Rewrite, statement: Node, loadsFirst: (required: Required) => boolean): void {
  let imports: (Import | undefined)[] = []
  if (statement.type === 'VariableDeclaration') {
    imports = statement.declarations.map((declarator) => importFor(rewrite, declarator))
  } else if (statement.type === 'ExpressionStatement') {
    const required = requiredBy(rewrite, statement.expression)
    imports = [required && { required, text: `import ${required.source}` }]
  } else if (statement.type === 'TSImportEqualsDeclaration') {
    const required = requiredBy(rewrite, statement.moduleReference)
    if (!required) return
    const { name } = statement.id
    const text = importWhole(required, name).replace('import', statement.importKind === 'type' ? 'import type' : '$&')
    rewrite.replaceStatement(statement, statement.isExport ? [text, `export { ${name} }`] : [text])
    rewrite.settled.add(statement)
  }
  const found = imports.flatMap((one) => (one && loadsFirst(one.required) ? one : []))
  if (!found.length || found.length < imports.length) return
  rewrite.replaceStatement(
    statement,
    found.map(({ text }) => text),
    found.flatMap(({ kept }) => kept ?? []),
  )
  rewrite.settled.add(statement)
}

interface Import {
  readonly required: Required
  readonly text: string
  readonly kept?: Range
}

function importFor(rewrite: Rewrite, { id, init }: VariableDeclarator): Import | undefined {
  // An import can be neither assigned again nor given a type.
  if (boundNames(id).some((name) => rewrite.script.changes(name))) return undefined
  if ('typeAnnotation' in id && id.typeAnnotation) return undefined
  const property = propertyOf(init ?? undefined)
  const required = requiredBy(rewrite, property !== undefined && init?.type === 'MemberExpression' ? init.object : init)
  if (!required) return undefined
  if (id.type === 'Identifier' && property === undefined) return { required, text: importWhole(required, id.name) }
  if (required.dependency.kind === 'json') return undefined
  if (id.type === 'ObjectPattern' && property === undefined) return importList(rewrite, id, required)
  if (id.type !== 'Identifier' || property === undefined || !isImportable(required, property)) return undefined
  const clause = property === 'default' ? id.name : `{ ${specifier(rewrite, property, id.name)} }`
  return { required, text: `import ${clause} from ${required.source}` }
}

function importList(rewrite: Rewrite, pattern: ObjectPattern, required: Required): Import | undefined {
  const items = pattern.properties.flatMap((item) => {
    if (item.type !== 'ObjectProperty' || item.computed || item.value.type !== 'Identifier') return []
    if (item.key.type !== 'Identifier' && item.key.type !== 'StringLiteral') return []
    const name = nameOf(item.key)
    return isImportable(required, name) ? [[item, specifier(rewrite, name, item.value.name)] as const] : []
  })
  if (items.length < pattern.properties.length) return undefined
  const kept = rangeOf(pattern)
  return { required, text: `import ${rewrite.relist(kept, items)} from ${required.source}`, kept }
}

/** The default import of CommonJS is the whole of its exports, and not their property `default`. */
function isImportable({ dependency }: Required, name: string): boolean {
  return name !== 'default' || dependency.kind === 'module'
}

function specifier(rewrite: Rewrite, name: string, local: string): string {
  return name === local ? name : `${rewrite.key(name)} as ${local}`
}

/** Converts a `require` within a larger statement. */
function convertCall(rewrite: Rewrite, visit: Visit, required: Required, loadsFirst: boolean): void {
  const { node, parent, statement, deferred } = visit
  const { kind, specifier } = required.dependency
  rewrite.settled.add(node)
  if (kind === 'builtin' || (loadsFirst && alwaysRuns(visit))) {
    const name = rewrite.moduleVariable(specifier)
    rewrite.prepend(statement, [importWhole(required, name)])
    rewrite.replace(node, name)
  } else if (deferred) {
    const hint = 'Move it to the top of the file.'
    rewrite.refuse(node, 'no import loads a module in the middle of a function without waiting', hint)
  } else if (parent?.node.type === 'ExpressionStatement' || (kind === 'module' && visit.key === 'init')) {
    rewrite.replace(node, required.awaited)
  } else {
    rewrite.replaceExpression(visit, `(${required.awaited})${kind === 'module' ? '' : '.default'}`)
  }
}

function alwaysRuns({ parent, deferred }: Visit): boolean {
  for (let outer = parent; outer; outer = outer.parent) {
    const { node } = outer
    if (!UNCONDITIONAL.test(node.type) && !(node.type === 'AssignmentExpression' && node.operator === '=')) return false
  }
  return !deferred
}
