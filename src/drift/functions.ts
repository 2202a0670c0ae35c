// What the syntax of a function shows with no compiler: that it is one, its parameters, and the objects that it returns.

import type * as ast from '@babel/types'
import { isNamed, unwrap } from '../model/type-expression/tree.js'
import { keyName, ownNodesOf, uncast } from '../read/code/syntax/nodes.js'
import { gathersArguments, passedParameters } from './code/option-use.js'
import { implementationOf } from './code/value.js'
import { argumentsOf, type Comparison, type Pair } from './comparison.js'
import { shapeOf } from './shapes.js'

export function compareFunctions(comparison: Comparison, pairs: readonly Pair[]): void {
  for (const pair of pairs.filter(({ item }) => item.signature)) {
    const { name, item, code } = pair
    const node = implementationOf(code)
    const isReassigned =
      code.target?.kind === 'entity' && code.target.declarations.some(({ keyword }) => keyword === 'let')
    if (!isReassigned && /^(?:Object|Array)Expression$|Literal$/.test(code.node?.type ?? ''))
      comparison.findings.error({
        message: `"${name}" is not a function in the code`,
        described: item.location,
        code: code.location,
      })
    if (!node || pair.isOverload) continue
    // A method may leave out a parameter that only its subclasses use, so only functions are checked.
    if (item === pair.owner) compareParameters(comparison, pair, node)
    compareResult(comparison, pair, node)
  }
}

function compareParameters({ findings }: Comparison, pair: Pair, node: ast.Function): void {
  const { length } = passedParameters(node)
  const unused = argumentsOf(pair)[length]
  if (!unused || gathersArguments(node, length) || isStub(node)) return
  const message = `The code of "${pair.name}" lacks the parameter "${unused.name}"`
  findings.error({ message, described: unused.location, code: pair.code.location })
}

/** Whether a function does nothing, or only throws, and so needs no parameters. */
function isStub({ body }: ast.Function): boolean {
  return body.type === 'BlockStatement'
    ? body.body.every(({ type }) => type === 'ThrowStatement')
    : /Literal$/.test(body.type)
}

/** If a function only ever returns object literals, one of them must have each required member of its result. */
function compareResult({ index, findings }: Comparison, { name, item, owner, code }: Pair, node: ast.Function): void {
  const written = item.signature?.returns
  if (!written || node.generator) return
  const bare = unwrap(written.tree)
  const promised = node.async && bare.kind === 'name' && isNamed(bare, 'Promise') ? bare.args[0] : undefined
  const shape = shapeOf(index, { ...written, tree: promised ?? bare }, owner)
  const results = resultsOf(node).map(uncast)
  const keys = results.flatMap((result) =>
    result?.type === 'ObjectExpression' ? result.properties.map(keyName) : [undefined],
  )
  if (!shape.isExact || !results.length || keys.includes(undefined)) return
  for (const [key, { member }] of shape.members) {
    if (!member.optional && !keys.includes(key))
      findings.error({
        message: `The result of "${name}" lacks "${key}" in the code`,
        described: member.location,
        code: code.location,
      })
  }
}

function resultsOf({ body }: ast.Function): ast.Node[] {
  if (body.type !== 'BlockStatement') return [body]
  const nodes = ownNodesOf(body)
  return nodes.flatMap((node) => (node.type === 'ReturnStatement' && node.argument) || [])
}
