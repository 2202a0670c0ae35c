import type { Node, Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { childrenOf } from '../../babel/children.js'

/** The names that a program uses and does not declare. */
export interface UndeclaredNames {
  readonly values: Set<string>
  /** The names in TypeScript's types, which nothing needs at run time. */
  readonly types: Set<string>
}

/** The nodes of TypeScript that hold code which runs. All its other nodes are types. */
const RUNS = /^TS(?:As|Satisfies|NonNull|Instantiation|TypeAssertion|Enum|Module|ParameterProperty|ExportAssignment)/

export function undeclaredNames(program: Program): UndeclaredNames {
  const free: UndeclaredNames = { values: new Set(), types: new Set() }
  /** The names that are taken to reach the whole program: those of `var`, and those of types. */
  const hoisted = new Set<string>()
  const visit = (node: Node, outer: ReadonlySet<string>, inType: boolean): void => {
    if (node.type === 'MetaProperty' || node.type === 'PrivateName') return
    const isType = inType || (node.type.startsWith('TS') && !RUNS.test(node.type))
    const name = variableIn(node)
    if (name && !outer.has(name)) free[isType ? 'types' : 'values'].add(name)
    for (const one of hoistedBy(node)) hoisted.add(one)
    const children = childrenOf(node)
    const own = declaredFor(node, children)
    const scope = own.length ? new Set([...outer, ...own]) : outer
    for (const child of children) visit(child, scope, isType)
  }
  visit(program, new Set(), false)
  for (const name of hoisted) for (const names of [free.values, free.types]) names.delete(name)
  return free
}

function variableIn(node: Node): string | undefined {
  const isVariable = node.type === 'Identifier' || (node.type === 'JSXIdentifier' && /^[A-Z]/.test(node.name))
  return isVariable ? node.name : undefined
}

function hoistedBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration' && node.kind === 'var') return boundNames(node)
  return node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration' ? [node.id.name] : []
}

/** The names that a node declares for the code inside it. */
function declaredFor(node: Node, children: readonly Node[]): string[] {
  const declarations = children.flatMap((child) => (child.type === 'SwitchCase' ? child.consequent : child))
  return [
    ...declarations.filter(({ type }) => type.endsWith('Declaration')),
    ...('params' in node ? (node.params as Node[]) : []),
    ...(node.type === 'CatchClause' ? [node.param] : []),
    ...(node.type === 'FunctionExpression' || node.type === 'ClassExpression' ? [node.id] : []),
  ].flatMap(boundNames)
}
