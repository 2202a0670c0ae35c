// remark's time grows with the square of the number of lists, quotes and link definitions in a text, and its memory is
// many times the text's size, so a long text is parsed a stretch at a time.
import type { ListItem, Nodes, Root, RootContent } from 'mdast'
import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { endOfMatch } from '../../text/text.js'
import { rangeOf } from './node-range.js'

/** A line that may open an item, a quote or a definition, or underline a heading. */
const COSTLY_LINE = /[ \t]*(?:[-*+>=[]|\d{1,9}[.)])/y
/** A line of a list item or quote that has neither an indent nor a `>`. Each takes longer to parse than the last. */
const LAZY_LINE = /\n[^\s>]/g
const STEPS_AT_A_TIME = 200
/** A step is one costly line, or this many others, or this many characters. */
const STEP = { lines: 5, characters: 250 }

/**
 * Yields the blocks that `parse` would find in the whole text, except that a long list comes as several lists.
 * The last block of a stretch may go on past its end, so the next stretch begins with that block.
 */
export function* parseInStretches(
  markdown: string,
  parse: (text: string) => Root,
  steps = STEPS_AT_A_TIME,
): Generator<RootContent> {
  let [start, count, skipTo] = [0, steps, 0]
  while (start < markdown.length) {
    const end = endAfter(markdown, Math.max(start, skipTo), count)
    const text = markdown.slice(start, end)
    refuseIfHuge(text)
    const blocks = parse(text).children
    const last = end < markdown.length ? takeLast(blocks) : undefined
    if (last && !blocks.length) {
      refuseIfCrowded(last, text)
      // Where the block may end can often be seen without the parser, which then need not read it again and again.
      skipTo = likelyEnd(markdown, last, start, end)
      count *= 2
      continue
    }
    for (const block of blocks) yield shifted(block, start)
    start = last ? markdown.lastIndexOf('\n', start + rangeOf(last).start) + 1 : end
    count = steps
    skipTo = 0
  }
}

/** The closing line of a fence, or the blank line after a paragraph or table, that goes on past `from`. */
function likelyEnd(markdown: string, block: Nodes, start: number, from: number): number {
  const fence = block.type === 'code' && markdown.slice(start + rangeOf(block).start).match(/^(?:```|~~~)/)?.[0]
  const isCutShort = start + rangeOf(block).end >= from - 1
  if (!isCutShort || (!fence && block.type !== 'paragraph' && block.type !== 'table')) return 0
  const pattern = fence ? new RegExp(`^ {0,3}${fence}`, 'gm') : /^[ \t]*(?:$|[-*+>#`~<])/gm
  return endOfMatch(pattern, markdown, from) ?? markdown.length
}

/** The end of the line at which a number of steps have been taken. */
function endAfter(markdown: string, start: number, steps: number): number {
  let end = start
  for (let taken = 0; taken <= steps && end < markdown.length; ) {
    const next = markdown.indexOf('\n', end) + 1 || markdown.length
    const least = endOfMatch(COSTLY_LINE, markdown, end) ? 1 : 1 / STEP.lines
    // A long line counts as no more than a few steps, so that a stretch gets past it to the end of its block.
    taken += Math.max(least, Math.min((next - end) / STEP.characters, STEPS_AT_A_TIME / 4))
    end = next
  }
  return end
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

/** Refuses a stretch that would take too much memory to parse. Only a single huge block makes one so long. */
function refuseIfHuge(text: string): void {
  if (hasMore(text, /\n/g, LIMITS.blockLines)) refuse('A block of Markdown', LIMITS.blockLines, 'lines')
  if (hasMore(text, /[`|\\]/g, LIMITS.blockMarks))
    refuse('A block of Markdown', LIMITS.blockMarks, 'backticks, pipes and backslashes')
}

/** Refuses an item or quote that would take too long to parse, as it cannot be cut into stretches. */
function refuseIfCrowded(block: Nodes, text: string): void {
  if (!['list', 'blockquote', 'footnoteDefinition'].includes(block.type)) return
  if (itemsIn(block) > LIMITS.innerItems) refuse('A list item or quote', LIMITS.innerItems, 'items')
  if (hasMore(text, LAZY_LINE, LIMITS.lazyLines))
    refuse('A list item or quote', LIMITS.lazyLines, 'lines that have no indent or ">"')
}

function hasMore(text: string, pattern: RegExp, limit: number): boolean {
  let end: number | undefined = 0
  for (let count = 0; count <= limit && end !== undefined; count++) end = endOfMatch(pattern, text, end)
  return end !== undefined
}

function refuse(what: string, limit: number, things: string): never {
  throw new InputError(`${what} holds more than the limit of ${limit} ${things}.`)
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
