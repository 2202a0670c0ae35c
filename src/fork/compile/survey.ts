import type { Identifier, Node, Program } from '@babel/types'
import { boundNames } from '../../babel/bound-names.js'
import { childrenOf } from '../../babel/children.js'
import { isAwait, rangeOf, startOf } from '../../babel/nodes.js'
import type { Range } from '../../text/splice.js'

/** What a walk over a whole module finds. */
export class Survey {
  /** The `import` keywords of `import()` and `import.meta`, by their offsets. */
  readonly importKeywords: number[] = []
  /** The argument of each `import()`. */
  readonly dynamicImports: Node[] = []
  /** The plain strings that are given to `import.meta.resolve`. */
  readonly lookups: string[] = []
  readonly mainChecks: Range[] = []
  /** Each assignment, with the variables that it sets. */
  readonly assignments: { node: Node; names: string[] }[] = []
  /** The offsets at which each variable is named. */
  readonly mentions = new Map<string, number[]>()
  /** The variables and parameters that are declared, in any scope. */
  readonly declared = new Set<string>()
  /** The variables that `typeof` tests, which the module does not take for granted. */
  readonly typeofOperands = new Set<string>()
  usesMeta = false
  usesModuleExports = false
  /** Whether `await` stands outside every function. */
  awaits = false
  /** Whether `return` stands outside every function. */
  returns = false

  constructor(program: Program) {
    const pending: [Node, boolean][] = [[program, false]]
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, inFunction] = next
      for (const name of declaredBy(node)) this.declared.add(name)
      this.awaits ||= !inFunction && isAwait(node)
      this.returns ||= !inFunction && node.type === 'ReturnStatement'
      this.#note(node)
      for (const child of childrenOf(node)) pending.push([child, inFunction || 'params' in node])
    }
  }

  #note(node: Node): void {
    if (node.type === 'Identifier') {
      if (!this.mentions.get(node.name)?.push(startOf(node))) this.mentions.set(node.name, [startOf(node)])
    } else if (node.type === 'ImportExpression') {
      this.importKeywords.push(startOf(node))
      this.dynamicImports.push(node.source)
    } else if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      this.importKeywords.push(startOf(node))
      this.usesMeta = true
    } else if (node.type === 'MemberExpression') {
      if (dottedName(node) === 'import.meta.main') this.mainChecks.push(rangeOf(node))
      this.usesModuleExports ||= dottedName(node) === 'module.exports'
    } else if (node.type === 'CallExpression' && dottedName(node.callee) === 'import.meta.resolve') {
      if (node.arguments[0]?.type === 'StringLiteral') this.lookups.push(node.arguments[0].value)
    } else if (node.type === 'UnaryExpression' && node.operator === 'typeof') {
      this.typeofOperands.add(dottedName(node.argument))
    } else if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
      this.assignments.push({ node, names: boundNames('left' in node ? node.left : node.argument) })
    }
  }
}

/** Such as `require` or `module.exports`. Longer chains are of no interest, and give nothing. */
function dottedName(node: Node, depth = 0): string {
  if (node.type === 'Identifier') return node.name
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`
  if (node.type !== 'MemberExpression' || node.computed || depth) return ''
  return `${dottedName(node.object, 1)}.${(node.property as Identifier).name}`
}

function declaredBy(node: Node): string[] {
  const parameters = 'params' in node ? (node.params as Node[]) : node.type === 'CatchClause' ? [node.param] : []
  return [...parameters.flatMap(boundNames), ...(node.type.endsWith('Declaration') ? boundNames(node) : [])]
}
