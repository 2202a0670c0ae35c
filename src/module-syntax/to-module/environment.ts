import { propertyOf, targetOf } from '../../babel/nodes.js'
import { describeParseError } from '../../babel/parse-error.js'
import { type Visit, variableAt } from '../../babel/visits.js'
import type { Rewrite } from '../rewrite.js'
import { isExportsObject } from './assignments.js'

const MAIN_TEST = /^(?:require\.main([!=])==?module|module([!=])==?require\.main)$/
const REFUSALS = new Map([
  ['require', 'no import does what this `require` does'],
  ['module', 'it has no `module`, and its exports are fixed statements at the top level'],
  ['exports', 'it has no `exports`, and its exports are fixed statements at the top level'],
])

/** Replaces the variables of CommonJS that are still in use, and refuses what only CommonJS can do. */
export function leaveCommonJs(rewrite: Rewrite, exported: ReadonlyMap<string, string>): void {
  const { script } = rewrite
  for (const error of script.errors) {
    const [offset, cause] = describeParseError(error)
    if (rewrite.surroundings.isShown(offset))
      rewrite.obstacles.push({ offset, reason: 'a module may not hold this', hint: `${cause}.` })
  }
  if (!script.isModule) {
    for (const node of script.topLevelThis) rewrite.refuse(node, 'its top-level `this` is undefined')
  }
  for (const visit of script.visits) {
    const name = variableAt(visit) ?? ''
    const reason = REFUSALS.get(name)
    const isPath = name === '__dirname' || name === '__filename'
    if ((!reason && !isPath) || !script.isProvided(visit, name) || isSettled(rewrite, visit)) continue
    if (!reason) convertPath(rewrite, visit, name)
    else if (!convertMainTest(rewrite, visit) && !convertRead(rewrite, visit, exported))
      rewrite.refuse(visit.node, reason)
  }
}

/** Whether a variable begins a `require(…)` or an `exports.a` that has been replaced. */
function isSettled({ settled }: Rewrite, visit: Visit): boolean {
  for (let part = visit; part.parent && (part.key === 'object' || part.key === 'callee'); part = part.parent) {
    if (settled.has(part.parent.node)) return true
  }
  return settled.has(visit.statement)
}

function convertPath(rewrite: Rewrite, { node, parent }: Visit, name: string): void {
  const isShorthand = parent?.node.type === 'ObjectProperty' && parent.node.shorthand
  rewrite.replace(node, `${isShorthand ? `${name}: ` : ''}import.meta.${name.slice(2)}`)
}

function convertMainTest(rewrite: Rewrite, { parent }: Visit): boolean {
  const test = [parent, parent?.parent].find((outer) => outer?.node.type === 'BinaryExpression')?.node
  const match = test && MAIN_TEST.exec(rewrite.script.textOf(test).replace(/\s+/g, ''))
  if (!test || !match) return false
  // The test is visited twice, for `require` and for `module`, and must be replaced only once.
  if (!rewrite.settled.has(test)) rewrite.replace(test, `${(match[1] ?? match[2]) === '!' ? '!' : ''}import.meta.main`)
  rewrite.settled.add(test)
  return true
}

/** Reads an export from its variable, in place of `exports.a`. */
function convertRead(rewrite: Rewrite, visit: Visit, exported: ReadonlyMap<string, string>): boolean {
  const object = [visit, visit.parent].find((outer) => outer && isExportsObject(rewrite, outer.node))
  const read = object?.parent
  const variable = exported.get(propertyOf(read?.node) ?? '')
  if (!read || !variable || rewrite.script.isShadowed(visit, variable)) return false
  if (read.parent && targetOf(read.parent.node) === read.node) return false
  rewrite.replace(read.node, variable)
  return true
}
