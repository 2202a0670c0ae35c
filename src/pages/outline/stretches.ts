// remark's time grows with the square of the number of lists, quotes and link definitions in a text, so a long text is
// parsed a stretch at a time.
import type { ListItem, Nodes, Root, RootContent } from 'mdast'
import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { rangeOf } from './node-range.js'

/** A line that may open an item, a quote or a definition, or underline a heading. */
const COSTLY_LINE = /^[ \t]*(?:[-*+>=[]|\d{1,9}[.)]).*\n?/gm
const LINES_AT_A_TIME = 200

/**
 * Returns the blocks that `parse` would find in the whole text, except that a long list comes as several lists.
 * The last block of a stretch may go on past its end, so the next stretch begins with that block.
 */
export function parseInStretches(markdown: string, parse: (text: string) => Root, lines = LINES_AT_A_TIME): Root {
  const ends = Array.from(markdown.matchAll(COSTLY_LINE), (line) => line.index + line[0].length)
  const children: RootContent[] = []
  let [start, first, count] = [0, 0, lines]
  while (start < markdown.length) {
    const end = ends[first + count] ?? markdown.length
    const blocks = parse(markdown.slice(start, end)).children
    const last = end < markdown.length ? takeLast(blocks) : undefined
    if (last && !blocks.length) {
      refuseIfCrowded(last, count)
      count *= 2
      continue
    }
    for (const block of blocks) children.push(shifted(block, start))
    start = last ? markdown.lastIndexOf('\n', start + rangeOf(last).start) + 1 : end
    while ((ends[first] ?? Infinity) <= start) first++
    count = lines
  }
  return { type: 'root', children }
}

/** Removes the last block or item that parses the same on its own, and any after it. The next stretch starts there. */
function takeLast(blocks: RootContent[]): RootContent | ListItem | undefined {
  let last = blocks.pop()
  if (last?.type === 'list' && last.children.length > 1) {
    blocks.push(last)
    return last.children.pop()
  }
  while (last && dependsOn(last, blocks.at(-1))) last = blocks.pop()
  return last
}

/** Whether a block parses differently without the link definition above it, whose title or continuation it may be. */
function dependsOn({ type, position }: RootContent, before: RootContent | undefined): boolean {
  if (before?.type !== 'definition' || !position) return false
  const isNextLine = position.start.line <= (before.position?.end.line ?? 0) + 1
  return isNextLine && (type !== 'definition' || position.start.column > 1)
}

/**
 * Refuses a huge list nested in one item or quote. It cannot be cut into stretches, and would take too long to parse.
 */
function refuseIfCrowded(block: Nodes, lines: number): void {
  if (lines < LIMITS.innerItems || !['list', 'blockquote', 'footnoteDefinition'].includes(block.type)) return
  if (itemsIn(block) <= LIMITS.innerItems) return
  throw new InputError(`A list item or quote holds more than the limit of ${LIMITS.innerItems} items.`)
}

function itemsIn(node: Nodes): number {
  const own = Number(['listItem', 'blockquote', 'definition'].includes(node.type))
  return 'children' in node ? node.children.reduce((sum, child) => sum + itemsIn(child), own) : own
}

function shifted<Node extends Nodes>(node: Node, by: number): Node {
  if (!by) return node
  if (node.position) {
    const { start, end } = rangeOf(node)
    node.position = {
      start: { ...node.position.start, offset: start + by },
      end: { ...node.position.end, offset: end + by },
    }
  }
  if ('children' in node) for (const child of node.children) shifted(child, by)
  return node
}
