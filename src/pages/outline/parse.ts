// remark is heavy, so load this module with `await import()`.
import type { Nodes, Parents } from 'mdast'
import { parseBlocks } from './grammar.js'
import { readHeading } from './headings.js'
import { codeInHtml, placesInHtml } from './html.js'
import { linksInProse } from './links.js'
import { rangeOf } from './node-range.js'
import type { Outline } from './outline.js'

const CONTAINERS = new Set(['blockquote', 'listItem', 'footnoteDefinition'])
const PROSE = new Set(['paragraph', 'heading', 'tableCell'])
const MARGINS: Readonly<Record<string, number>> = { blockquote: 2, footnoteDefinition: 4 }

type Draft = { -readonly [List in keyof Outline]: Outline[List][number][] }

/** Asks remark which parts of a text are code, HTML and headings. */
export function parseOutline(markdown: string): Outline {
  const draft: Draft = { code: [], html: [], contained: [], landmarks: [], links: [], definitions: [] }
  const nodes = [...descendants(parseBlocks(markdown))]
  const definitions = new Set(nodes.flatMap(([node]) => (node.type === 'definition' ? node.identifier : [])))
  for (const [node, parent] of nodes) {
    if (node.type === 'heading') {
      const range = rangeOf(node)
      const { text, label } = readHeading(markdown, node, definitions)
      draft.landmarks.push({ ...range, level: node.depth, text, label: parent.type === 'root' ? label : undefined })
    }
    noteStructure(draft, markdown, node, parent)
    notePlaces(draft, markdown, node)
  }
  return { ...draft, links: draft.links.sort((a, b) => a.start - b.start), definitions: [...definitions] }
}

function* descendants(parent: Parents): Generator<[node: Nodes, parent: Parents]> {
  for (const node of parent.children) {
    yield [node, parent]
    if ('children' in node) yield* descendants(node)
  }
}

function noteStructure({ code, html, contained }: Draft, markdown: string, node: Nodes, parent: Parents): void {
  const range = rangeOf(node)
  if (CONTAINERS.has(parent.type) && node.type !== 'list' && !CONTAINERS.has(node.type)) {
    contained.push({ ...range, margin: marginOf(parent) })
  }
  if (node.type === 'inlineCode') code.push({ ...range, isFence: false })
  if (node.type === 'code') code.push({ ...range, isFence: /[`~]/.test(markdown.charAt(range.start)) })
  if (node.type === 'html') {
    html.push(range)
    for (const span of codeInHtml(markdown, range)) code.push(span)
  }
}

function notePlaces({ links, landmarks }: Draft, markdown: string, node: Nodes): void {
  const { start, end } = rangeOf(node)
  if (node.type === 'definition' && !isComment(node.identifier)) links.push({ start, end, url: node.url })
  if (node.type !== 'html' && !PROSE.has(node.type)) return
  const text = withoutCode(markdown, node)
  for (const place of [...placesInHtml(text, start), ...(node.type === 'html' ? [] : linksInProse(text, start))]) {
    if ('url' in place) links.push(place)
    else landmarks.push(place)
  }
}

/** The text of a node, with spaces in place of its code. */
function withoutCode(markdown: string, node: Nodes): string {
  let { start: from, end } = rangeOf(node)
  let text = ''
  for (const child of 'children' in node ? node.children : []) {
    if (child.type !== 'inlineCode') continue
    const span = rangeOf(child)
    text += markdown.slice(from, span.start) + ' '.repeat(span.end - span.start)
    from = span.end
  }
  return text + markdown.slice(from, end)
}

/** Whether a link definition is really a comment, as `[//]: # (text)` and `[comment]: <> (text)` are by convention. */
function isComment(label: string): boolean {
  return label === '//' || label === 'comment'
}

function marginOf(container: Parents): number {
  const first = container.type === 'listItem' ? container.children[0] : container
  return (first?.position?.start.column ?? 1) - 1 + (MARGINS[container.type] ?? 0)
}
