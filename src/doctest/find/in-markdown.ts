// remark is heavy, so load this module with `await import()`.
import type { Code, Nodes } from 'mdast'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { parseBlocks } from '../../pages/outline/grammar.js'
import { rangeOf } from '../../pages/outline/node-range.js'
import { dialectOf } from '../../pages/outline/outline.js'
import { type Fence, readInfo } from '../fence.js'

/** A comment that opens or closes a region, in Markdown or in MDX. */
const REGION_EDGE = /(?:<!--|\{\/\*)\s*(?:documentary:|(\/)documentary\b)/g

/** The fences of a page, in lists and quotes too. */
export function fencesInMarkdown(source: SourceFile): Fence[] {
  const fences: Fence[] = []
  let isGenerated = false
  let proseStart = 0
  for (const node of codeIn(parseBlocks(source.text, dialectOf(source.path)))) {
    const { start, end } = rangeOf(node)
    for (const [, closes] of source.text.slice(proseStart, start).matchAll(REGION_EDGE)) isGenerated = !closes
    proseStart = end
    if (node.type === 'code' && node.lang) fences.push({ ...fenceOf(source, node), isGenerated })
  }
  return fences
}

function* codeIn(nodes: Iterable<Nodes>): Generator<Nodes> {
  for (const node of nodes) {
    if (node.type === 'code' || node.type === 'inlineCode') yield node
    if ('children' in node) yield* codeIn(node.children)
  }
}

function fenceOf(source: SourceFile, node: Code): Fence {
  const { start, end } = rangeOf(node)
  const written = source.text.slice(start, end).split('\n').slice(1)
  return {
    ...readInfo(`${node.lang} ${node.meta ?? ''}`),
    file: source.path,
    line: source.locate(start).line + 1,
    code: node.value,
    margins: node.value.split('\n').map((text, index) => (written[index] ?? text).length - text.length),
  }
}
