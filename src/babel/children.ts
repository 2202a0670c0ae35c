// The walks that need only the nodes, and not the way to them.
import type { Node } from '@babel/types'

/** The fields of a node that hold a name which is not a variable's, unless it is computed. */
const NAME_FIELDS = ['key', 'property', 'imported', 'exported', 'label']

/** The nodes straight below one, less the names that are not those of variables. */
export function childrenOf(node: Node): Node[] {
  // The names of `export { a } from` belong to the other module.
  if (node.type === 'ExportNamedDeclaration' && node.source) return []
  const isComputed = 'computed' in node && node.computed
  const children: Node[] = []
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof Node]
    if (typeof value !== 'object' || (!isComputed && NAME_FIELDS.includes(key))) continue
    for (const child of Array.isArray(value) ? value : [value])
      if (typeof child?.type === 'string') children.push(child)
  }
  return children
}

/** The children of a node at every depth, each before those inside it. */
export function descendants(node: Node): Node[] {
  return childrenOf(node).flatMap((child) => [child, ...descendants(child)])
}

/** A node and all those inside it, names included. Those inside a node that `enters` refuses are passed over. */
export function* nodesIn(start: Node, enters: (node: Node) => boolean = () => true): Generator<Node> {
  const pending = [start]
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node
    if (!enters(node)) continue
    const children = Object.entries(node).flatMap(([key, value]) => (key.endsWith('Comments') ? [] : value))
    for (const child of children.reverse()) if (typeof child?.type === 'string') pending.push(child)
  }
}
