import type { Nodes } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import type { Heading } from './marker.js'
import type { Code, Outline, Range } from './outline.js'

const parser = remark().use(remarkGfm).freeze()

export function parseOutline(markdown: string): Outline {
  const code: Code[] = []
  const html: Range[] = []
  const headings: (Range & Heading)[] = []
  const pending: Nodes[] = [parser.parse(markdown)]
  for (let node = pending.pop(); node; node = pending.pop()) {
    const range = { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 }
    if (node.type === 'inlineCode') code.push({ ...range, kind: 'span' })
    if (node.type === 'code')
      code.push({ ...range, kind: /[`~]/.test(markdown.charAt(range.start)) ? 'fence' : 'indented' })
    if (node.type === 'html') html.push(range)
    if (node.type === 'heading') headings.push({ ...range, level: node.depth, text: textOf(node), label: textOf(node) })
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child)
  }
  return { code, html, headings }
}

function textOf(node: Nodes): string {
  if ('children' in node) return node.children.map(textOf).join('')
  return node.type === 'text' || node.type === 'inlineCode' ? node.value : ''
}
