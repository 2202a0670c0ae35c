import type { Element, ElementContent, Nodes, Properties } from 'hast'

export function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return { type: 'element', tagName, properties, children }
}

/** The elements of a tree whose tags match, in reading order. */
export function elementsOf(node: Nodes, tags: RegExp, found: Element[] = []): Element[] {
  if (node.type === 'element' && tags.test(node.tagName)) found.push(node)
  if ('children' in node) for (const child of node.children) elementsOf(child, tags, found)
  return found
}

export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  return 'children' in node ? node.children.map(textOf).join('') : ''
}
