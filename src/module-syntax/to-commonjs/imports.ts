import type { ImportDeclaration, Node } from '@babel/types'
import { nameOf } from '../../babel/nodes.js'
import type { Range } from '../../text/splice.js'
import type { Rewrite } from '../rewrite.js'
import { type RequireCall, requireCall } from './require-call.js'

/** A name that an import binds. */
interface Binding {
  readonly node: Node
  readonly local: string
  /** The export's name, or nothing for `* as`. */
  readonly imported?: string
  readonly isType: boolean
}

interface Replacement {
  readonly statements: readonly string[]
  readonly kept?: readonly Range[]
}

/** Turns each `import` into a `require`. */
export function convertImports(rewrite: Rewrite): void {
  let firstCode: Node | undefined
  for (const statement of rewrite.script.statements) {
    if (statement.type !== 'ImportDeclaration') {
      if (rewrite.isShown(statement) && !rewrite.settled.has(statement)) firstCode ??= statement
    } else if (statement.importKind !== 'type') {
      const { statements, kept } = replacementFor(rewrite, statement)
      if (firstCode && rewrite.isShown(statement)) {
        // An import runs before all other code wherever it stands, so its `require` moves above the first code.
        rewrite.remove(statement)
        rewrite.prepend(firstCode, statements.with(0, rewrite.commentsIn(statement, kept) + statements[0]))
      } else {
        rewrite.replaceStatement(statement, statements, kept)
      }
    }
  }
}

function replacementFor(rewrite: Rewrite, statement: ImportDeclaration): Replacement {
  const call = requireCall(rewrite, statement, statement.source)
  const bindings = bindingsOf(rewrite, statement)
  if (!bindings.length) return { statements: [call.text] }
  const values = bindings.filter(({ isType }) => !isType)
  const types = typeImports(rewrite, statement, bindings)
  for (const { node, imported = '' } of values) {
    if (!call.dependency.changing?.has(imported)) continue
    const hint = 'Import the module with `* as`, and read its property.'
    rewrite.refuse(
      node,
      `"${imported}" changes after its module loads, and a \`const\` would keep its first value`,
      hint,
    )
  }
  if (values.some(({ local }) => rewrite.script.types.has(local))) {
    return { statements: [...types, ...aliases(rewrite, statement, call, values)] }
  }
  const isListed = ({ node, imported }: Binding): boolean =>
    node.type === 'ImportSpecifier' && (imported !== 'default' || !!call.dependency.hasDefault)
  const singles = values
    .filter((binding) => !isListed(binding))
    .map(({ local, imported }) => `const ${local} = ${wholeOrExport(call, imported)}`)
  const items = values.filter(isListed).map(({ node, local, imported = '' }) => {
    return [node, imported === local ? local : `${rewrite.key(imported)}: ${local}`] as const
  })
  if (!items.length) return { statements: [...types, ...singles] }
  const isWholeList = items.length === bindings.filter(({ node }) => node.type === 'ImportSpecifier').length
  const braces = isWholeList ? rewrite.bracesOf(statement, statement.source) : undefined
  const pattern = braces ? rewrite.relist(braces, items) : `{ ${items.map(([, text]) => text).join(', ')} }`
  return { statements: [...types, ...singles, `const ${pattern} = ${call.text}`], kept: braces && [braces] }
}

function bindingsOf({ script }: Rewrite, { specifiers }: ImportDeclaration): Binding[] {
  return specifiers.map((node) => {
    const local = node.local.name
    const isType = script.types.has(local) && !script.values.has(local)
    if (node.type === 'ImportNamespaceSpecifier') return { node, local, isType }
    if (node.type === 'ImportDefaultSpecifier') return { node, local, imported: 'default', isType }
    return { node, local, imported: nameOf(node.imported), isType: isType || node.importKind === 'type' }
  })
}

function wholeOrExport(call: RequireCall, imported: string | undefined): string {
  if (imported !== undefined) return call.exported(imported)
  return call.dependency.kind === 'json' ? `{ default: ${call.text} }` : call.text
}

/** Types do not exist at run time, so TypeScript imports them in the same way in both syntaxes. */
function typeImports(rewrite: Rewrite, { source }: ImportDeclaration, bindings: readonly Binding[]): string[] {
  const types = bindings.filter(({ isType }) => isType)
  const listed = types.flatMap(({ local, imported }) => {
    if (imported === undefined) return []
    return imported === local ? local : `${rewrite.key(imported)} as ${local}`
  })
  const clauses = types.flatMap(({ local, imported }) => (imported === undefined ? `* as ${local}` : []))
  if (listed.length) clauses.push(`{ ${listed.join(', ')} }`)
  return clauses.map((clause) => `import type ${clause} from ${rewrite.script.textOf(source)}`)
}

/**
 * Binds imports with TypeScript's `import a = b`. A class is both a value and a type, and `const` would lose the type.
 */
function aliases(rewrite: Rewrite, { source }: ImportDeclaration, call: RequireCall, values: Binding[]): string[] {
  const isWhole = ({ imported }: Binding): boolean => imported === undefined || call.exported(imported) === call.text
  const module = values.find(isWhole)?.local ?? rewrite.moduleVariable(source.value)
  const others = values.filter(({ local }) => local !== module)
  return [
    `import ${module} = ${call.text}`,
    ...others.map(
      (binding) => `import ${binding.local} = ${isWhole(binding) ? module : `${module}.${binding.imported}`}`,
    ),
  ]
}
