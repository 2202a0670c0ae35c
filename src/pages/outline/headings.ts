import type { Heading, Nodes } from 'mdast'
import { parseFully } from './grammar.js'
import { rangeOf } from './node-range.js'
import { definitionsFor } from './outline.js'

const LONGEST_HEADING = 2000
const MARKUP = /[\\*_~[\]<&]/
const MARK_LENGTHS: Readonly<Record<string, number>> = { emphasis: 1, strong: 2, delete: 2 }

/**
 * A heading's `text`, which a reader sees and GitHub makes an anchor from,
 * and its `label`: its own Markdown without links and anchors, so that it can be the text of a link.
 */
export function readHeading(
  markdown: string,
  heading: Heading,
  definitions: ReadonlySet<string>,
): { text: string; label: string } {
  const { start, end } = rangeOf(heading)
  const typed = markdown.slice(start, end)
  const hasMarkup = typed.length <= LONGEST_HEADING && MARKUP.test(typed)
  const source = hasMarkup ? typed + definitionsFor(typed, definitions) : markdown
  const node = hasMarkup ? (parseFully(source).children[0] ?? heading) : heading
  return { text: readableText(node), label: labelOf(source, node).replace(/\\?\n/g, ' ').trim() }
}

function readableText(node: Nodes): string {
  if ('children' in node) return node.children.map(readableText).join('')
  return node.type === 'text' || node.type === 'inlineCode' ? node.value : ''
}

function labelOf(markdown: string, node: Nodes): string {
  const { start, end } = rangeOf(node)
  const typed = markdown.slice(start, end)
  if (node.type === 'html' && /^<(\/?a\b|!--)/i.test(typed)) return ''
  // remark gives no position to the parts of a text in which it found a bare address.
  if (node.type === 'text') return escapeBrackets(typed || node.value)
  if (!('children' in node)) return typed
  const marks = typed.slice(0, MARK_LENGTHS[node.type] ?? 0)
  return marks + node.children.map((child) => labelOf(markdown, child)).join('') + marks
}

function escapeBrackets(text: string): string {
  return text.replace(/\\.|[[\]]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`))
}
