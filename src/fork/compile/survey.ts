import type { Identifier, Node, Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'

/** What a walk over a whole module finds. */
export interface Survey {
  /** The `import` keywords of `import()` and `import.meta`, by their offsets. */
  readonly importKeywords: number[]
  /** The argument of each `import()`. */
  readonly dynamicImports: Node[]
  /** Each assignment, with the variables that it sets. */
  readonly assignments: { node: Node; names: string[] }[]
  /** The offset at which each variable is first named. */
  readonly firstMentions: Map<string, number>
  /** The variables and parameters that are declared, in any scope. */
  readonly declared: Set<string>
  /** The properties that are read from `import.meta`. */
  readonly metaProperties: Set<string>
  awaits: boolean
}

export function survey(program: Program): Survey {
  const found: Survey = {
    importKeywords: [],
    dynamicImports: [],
    assignments: [],
    firstMentions: new Map(),
    declared: new Set(),
    metaProperties: new Set(),
    awaits: false,
  }
  const pending: [Node, boolean][] = [[program, false]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, inFunction] = next
    note(found, node, inFunction)
    for (const child of childrenOf(node)) pending.push([child, inFunction || 'params' in node])
  }
  return found
}

function note(found: Survey, node: Node, inFunction: boolean): void {
  const parameters = 'params' in node ? (node.params as Node[]) : []
  for (const name of [
    ...parameters.flatMap(boundNames),
    ...(node.type.endsWith('Declaration') ? boundNames(node) : []),
  ])
    found.declared.add(name)
  if (!inFunction && isAwait(node)) found.awaits = true
  if (node.type === 'Identifier') {
    found.firstMentions.set(node.name, Math.min(startOf(node), found.firstMentions.get(node.name) ?? Infinity))
  } else if (node.type === 'ImportExpression') {
    found.importKeywords.push(startOf(node))
    found.dynamicImports.push(node.source)
  } else if (isImportMeta(node)) {
    found.importKeywords.push(startOf(node))
  } else if (node.type === 'MemberExpression' && isImportMeta(node.object)) {
    found.metaProperties.add((node.property as Identifier).name)
  } else if (node.type === 'AssignmentExpression') {
    found.assignments.push({ node, names: boundNames(node.left) })
  } else if (node.type === 'UpdateExpression') {
    found.assignments.push({ node, names: boundNames(node.argument) })
  }
}

function isAwait(node: Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind === 'await using'
  return node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)
}

function isImportMeta(node: Node): boolean {
  return node.type === 'MetaProperty' && node.meta.name === 'import'
}

/** The nodes in a node, less the names of properties, which are not variables. */
function childrenOf(node: Node): Node[] {
  const isComputed = 'computed' in node && node.computed
  const children: Node[] = []
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof Node]
    if (typeof value !== 'object' || (!isComputed && (key === 'key' || key === 'property'))) continue
    for (const child of Array.isArray(value) ? value : [value])
      if (typeof child?.type === 'string') children.push(child)
  }
  return children
}

export const startOf = (node: Node): number => node.start ?? 0
export const endOf = (node: Node): number => node.end ?? 0
