import type { ExportAllDeclaration, ExportDefaultDeclaration, ExportNamedDeclaration, Node } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { nameOf, rangeOf } from '../../babel/nodes.js'
import type { Rewrite } from '../rewrite.js'
import type { Script } from '../script.js'
import { requireCall } from './require-call.js'

type Export = ExportNamedDeclaration | ExportDefaultDeclaration | ExportAllDeclaration

/** The statement that gives the module one export, from a variable or an expression. */
type Publish = (name: string, value: string, after: Node) => string

/** Turns each `export` into assignments. A default export that is the only one becomes `module.exports` itself. */
export function convertExports(rewrite: Rewrite): void {
  const types = typeNames(rewrite.script)
  const statements = rewrite.script.statements.filter((statement) => exportsValues(statement, types))
  const names = new Set(statements.flatMap((statement) => exportedNames(statement, types)))
  const publish = publisher(rewrite, names.size === 1 && names.has('default'))
  for (const statement of statements) {
    if (statement.type === 'ExportAllDeclaration') convertStar(rewrite, statement, statement === statements[0])
    else if (statement.type === 'ExportDefaultDeclaration') convertDefault(rewrite, statement, publish)
    else if (statement.declaration) convertDeclaration(rewrite, statement, statement.declaration, publish)
    else if (statements.length > 1 || !convertOnlyList(rewrite, statement, types)) {
      convertList(rewrite, statement, types, publish)
    }
  }
}

function exportsValues(statement: Node, types: ReadonlySet<string>): statement is Export {
  if (statement.type === 'ExportDefaultDeclaration') {
    const { declaration } = statement
    return declaration.type === 'Identifier'
      ? !types.has(declaration.name)
      : !declaration.type.startsWith('TSInterface')
  }
  if (statement.type === 'ExportNamedDeclaration' && statement.declaration?.type === 'TSModuleDeclaration') {
    return boundNames(statement).length > 0
  }
  const exports = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportAllDeclaration'
  return exports && statement.exportKind !== 'type'
}

/** The top-level names that TypeScript erases. */
function typeNames({ statements, declarations }: Script): Set<string> {
  const names = statements.flatMap((statement) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (node?.type === 'TSInterfaceDeclaration' || node?.type === 'TSTypeAliasDeclaration') {
      return declarations.has(node.id.name) ? [] : node.id.name
    }
    return node?.type === 'ImportDeclaration' && node.importKind === 'type' ? boundNames(node) : []
  })
  return new Set(names)
}

function isType(item: Node, { source }: ExportNamedDeclaration, types: ReadonlySet<string>): boolean {
  return item.type === 'ExportSpecifier' && (item.exportKind === 'type' || (!source && types.has(item.local.name)))
}

function exportedNames(statement: Export, types: ReadonlySet<string>): string[] {
  if (statement.type === 'ExportAllDeclaration') return ['*']
  if (statement.type === 'ExportDefaultDeclaration') return ['default']
  const values = statement.specifiers.filter((item) => !isType(item, statement, types))
  return [...boundNames(statement), ...values.map(({ exported }) => nameOf(exported))]
}

/** Whether an export must read its variable when it is used, because the value is not final at `statement`. */
function needsGetter(script: Script, name: string, statement: Node): boolean {
  const declaration = script.declarations.get(name)
  if (!declaration) return false
  const isHoisted = declaration.type === 'FunctionDeclaration' || declaration.type === 'ImportDeclaration'
  return script.changes(name) || (!isHoisted && rangeOf(declaration).start > rangeOf(statement).start)
}

function publisher(rewrite: Rewrite, isDefaultAlone: boolean): Publish {
  return (name, value, after) => {
    if (needsGetter(rewrite.script, value, after)) {
      return `Object.defineProperty(exports, ${rewrite.string(name)}, { enumerable: true, get() { return ${value} } })`
    }
    return `${isDefaultAlone ? 'module.exports' : rewrite.member('exports', name)} = ${value}`
  }
}

function convertDeclaration(rewrite: Rewrite, statement: Export, declaration: Node, publish: Publish): void {
  rewrite.replace(rewrite.keywordsOf(statement), '')
  const isDefault = statement.type === 'ExportDefaultDeclaration'
  const lines = boundNames(declaration).map((name) => publish(isDefault ? 'default' : name, name, statement))
  rewrite.append(statement, lines)
}

function convertDefault(rewrite: Rewrite, statement: ExportDefaultDeclaration, publish: Publish): void {
  const { declaration } = statement
  if (declaration.type === 'TSDeclareFunction' || boundNames(statement).length) {
    convertDeclaration(rewrite, statement, declaration, publish)
    return
  }
  const { start, end } = rangeOf(statement)
  rewrite.replace({ start, end: rangeOf(declaration).start }, publish('default', '', statement))
  // An unnamed function or class has become an expression, which does not end at its brace.
  if (declaration.type.endsWith('Declaration')) rewrite.insert(end, rewrite.lines([''], end))
}

/**
 * Turns `export { a, b as c }` into one object with the same layout. Returns false if the list is too complex for that.
 */
function convertOnlyList(rewrite: Rewrite, statement: ExportNamedDeclaration, types: ReadonlySet<string>): boolean {
  const items = statement.specifiers.flatMap((item) => {
    if (item.type !== 'ExportSpecifier' || statement.source || isType(item, statement, types)) return []
    const [name, local] = [nameOf(item.exported), item.local.name]
    if (name === 'default' || needsGetter(rewrite.script, local, statement)) return []
    return [[item, name === local ? name : `${rewrite.key(name)}: ${local}`] as const]
  })
  if (!items.length || items.length < statement.specifiers.length) return false
  const braces = rewrite.bracesOf(statement)
  rewrite.replaceStatement(statement, [`module.exports = ${rewrite.relist(braces, items)}`], [braces])
  return true
}

function convertList(
  rewrite: Rewrite,
  statement: ExportNamedDeclaration,
  types: ReadonlySet<string>,
  publish: Publish,
): void {
  const { source, specifiers } = statement
  const call = source && requireCall(rewrite, statement, source)
  const lines = specifiers.map((item) => {
    if (isType(item, statement, types)) {
      const from = source ? ` from ${rewrite.script.textOf(source)}` : ''
      return `export type { ${rewrite.script.textOf(item).replace(/^type\s+/, '')} }${from}`
    }
    const name = nameOf(item.exported)
    if (item.type !== 'ExportSpecifier') return publish(name, call?.text ?? '', statement)
    const local = nameOf(item.local)
    if (call?.dependency.changing?.has(local)) rewrite.refuse(item, `"${local}" changes after its module loads`)
    return publish(name, call ? call.exported(local) : local, statement)
  })
  rewrite.replaceStatement(statement, call && !lines.length ? [call.text] : lines)
}

/** `export *` passes on neither the default export nor a name that the module exports itself. */
function convertStar(rewrite: Rewrite, statement: ExportAllDeclaration, isFirst: boolean): void {
  const { text, dependency } = requireCall(rewrite, statement, statement.source)
  const copy =
    isFirst && !dependency.hasDefault
      ? `Object.assign(exports, ${text})`
      : `for (const [name, value] of Object.entries(${text}))\n` +
        `  if (name !== ${rewrite.string('default')} && !Object.hasOwn(exports, name)) exports[name] = value`
  rewrite.replaceStatement(statement, [copy])
}
