import type { Heading, Nodes } from 'mdast'
import type { Range } from '../../text/splice.js'
import { parseFully } from './grammar.js'
import { rangeOf } from './node-range.js'
import { definitionsFor } from './outline.js'

const LONGEST_HEADING = 2000
const PLAIN_HEADING = /^#{1,6}[ \t]([^\\*_~[\]<&`#\n]*)$/
const MARK_LENGTHS: Readonly<Record<string, number>> = { emphasis: 1, strong: 2, delete: 2 }

/** Where a heading is. remark starts an underlined one at the link definitions above it, which are no part of it. */
export function headingRange(markdown: string, heading: Heading): Range {
  const { start, end } = rangeOf(heading)
  const [first] = heading.children
  return { start: first && markdown[start] === '[' ? rangeOf(first).start : start, end }
}

/**
 * A heading's `text`, which a reader sees and GitHub makes an anchor from,
 * and its `label`: its own Markdown without links and anchors, so that it can be the text of a link.
 */
export function readHeading(typed: string, definitions: ReadonlySet<string>): { text: string; label: string } {
  const plain = PLAIN_HEADING.exec(typed)?.[1]?.trim()
  if (plain !== undefined) return { text: plain, label: plain }
  if (typed.length > LONGEST_HEADING) {
    const text = typed.replace(/^#+[ \t]|\n[^\n]*$/g, '').trim()
    return { text, label: asLinkText(text).replaceAll('\n', ' ') }
  }
  const source = typed.replace(/\n[ \t>]*(?=[-=]+\s*$)/, '\n') + definitionsFor(typed, definitions)
  const tree = parseFully(source)
  const node = tree.children[0] ?? tree
  return { text: readableText(node), label: labelOf(source, node).replaceAll('\n', ' ').trim() }
}

function readableText(node: Nodes): string {
  if ('children' in node) return node.children.map(readableText).join('')
  return node.type === 'text' || node.type === 'inlineCode' ? node.value : ''
}

function labelOf(markdown: string, node: Nodes): string {
  const { start, end } = rangeOf(node)
  const typed = markdown.slice(start, end)
  if (node.type === 'html' && /^<(\/?a\b|!--)/i.test(typed)) return ''
  if (node.type === 'break') return ' '
  // remark gives no position to the parts of a text in which it found a bare address.
  if (node.type === 'text') return asLinkText(typed || node.value)
  if (!('children' in node)) return typed
  const marks = typed.slice(0, MARK_LENGTHS[node.type] ?? 0)
  return marks + node.children.map((child) => labelOf(markdown, child)).join('') + marks
}

/** Escapes brackets, and a backslash at the end, which would otherwise escape the link's own bracket. */
function asLinkText(text: string): string {
  return text.replace(/\\[\s\S]?|[[\]]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`))
}
