import type { Element, ElementContent, Root } from 'hast'
import { element } from '../hast.js'

const MARK = /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i

/**
 * Turns a quotation that opens with `[!NOTE]` or the like into GitHub's coloured box. GitHub does so only if the mark has
 * its line to itself, something follows it, and the quotation is in no other element, such as a list or `<details>`.
 */
export function markAlerts(tree: Root): void {
  for (const quote of tree.children) if (quote.type === 'element' && quote.tagName === 'blockquote') markAlert(quote)
}

function markAlert(quote: Element): void {
  const [paragraph, ...blocks] = quote.children.filter(hasContent)
  if (paragraph?.type !== 'element' || paragraph.tagName !== 'p') return
  const [opening, next, ...others] = paragraph.children
  if (opening?.type !== 'text') return
  const [mark, name, lineEnd] = MARK.exec(opening.value) ?? []
  const isBreak = !lineEnd && next?.type === 'element' && next.tagName === 'br'
  if (!mark || !name || (!lineEnd && next && !isBreak)) return
  const rest = [{ ...opening, value: opening.value.slice(mark.length) }, ...(next && !isBreak ? [next] : []), ...others]
  const body = rest.some(hasContent) ? [{ ...paragraph, children: rest }, ...blocks] : blocks
  if (!body.length) return
  const kind = name.toLowerCase()
  quote.tagName = 'div'
  quote.properties = { className: ['markdown-alert', `markdown-alert-${kind}`] }
  quote.children = [element('p', { className: ['markdown-alert-title'] }, [{ type: 'text', value: kind }]), ...body]
}

function hasContent(node: ElementContent): boolean {
  return node.type === 'element' || (node.type === 'text' && node.value.trim() !== '')
}
