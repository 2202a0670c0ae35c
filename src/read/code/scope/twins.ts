import { nodesIn } from '../../../babel/children.js'
import { sourceTextOf, typeNameIn } from '../syntax/nodes.js'
import type { Modules, NameTarget } from './modules.js'
import { type Entity, valuesOf } from './scope.js'

/** Whether two files declare one and the same type, as generated declarations do when each repeats what it needs. */
export function areTwins(modules: Modules, first: Entity, second: Entity): boolean {
  const textOf = ({ declarations, scope }: Entity): string =>
    declarations.map(({ node }) => sourceTextOf(scope.source, node)).join()
  const pairs = new Map([[first, second]])
  const agree = (a: NameTarget | undefined, b: NameTarget | undefined): boolean => {
    if (a?.kind === 'external' && b?.kind === 'external') return a.from === b.from && a.name === b.name
    if (a === b || a?.kind !== 'entity' || b?.kind !== 'entity') return a === b
    if (!pairs.has(a)) pairs.set(a, b)
    return pairs.get(a) === b
  }
  for (const [a, b] of pairs) {
    const text = textOf(a)
    if (
      !text ||
      text !== textOf(b) ||
      valuesOf(a).length ||
      /\b(?:typeof|import)\b[ (]\S/.test(text.replace(/\/\*[\s\S]*?\*\//g, ''))
    )
      return false
    const names = a.declarations.flatMap(({ node }) => [...nodesIn(node)].flatMap((inner) => typeNameIn(inner) ?? []))
    if (!names.every((name) => agree(modules.lookUp(a.scope, name), modules.lookUp(b.scope, name)))) return false
  }
  return true
}
