import type { Heading, Nodes } from 'mdast'
import { rangeOf } from './position.js'

/** What a reader sees of a node, which is what GitHub makes an anchor from. */
export function readableText(node: Nodes): string {
  if ('children' in node) return node.children.map(readableText).join('')
  return node.type === 'text' || node.type === 'inlineCode' ? node.value : ''
}

/** A heading's own Markdown without its links and anchors, so that it can be the text of a link. */
export function headingLabel(markdown: string, heading: Heading): string {
  const labelOf = (node: Nodes): string => {
    const { start, end } = rangeOf(node)
    const typed = markdown.slice(start, end)
    if (node.type === 'footnoteReference' || (node.type === 'html' && /^<(\/?a\b|!--)/i.test(typed))) return ''
    // remark gives no position to the parts of a text in which it found a bare address.
    if (node.type === 'text') return escapeBrackets(typed || node.value)
    if (!('children' in node)) return typed
    const inner = node.children.map(labelOf).join('')
    const marks = { emphasis: 1, strong: 2, delete: 2 }[node.type as string] ?? 0
    return typed.charAt(0).repeat(marks) + inner + typed.charAt(0).repeat(marks)
  }
  return labelOf(heading).replace(/\\?\n/g, ' ').trim()
}

function escapeBrackets(text: string): string {
  return text.replace(/\\.|[[\]]/g, (mark) => (mark.length > 1 ? mark : `\\${mark}`))
}
