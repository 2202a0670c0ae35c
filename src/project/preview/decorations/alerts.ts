import type { Root } from 'hast'
import { element, elementsOf } from '../hast.js'

/** Turns a quotation that opens with `[!NOTE]` or the like into GitHub's coloured box. */
export function markAlerts(tree: Root): void {
  for (const quote of elementsOf(tree, /^blockquote$/)) {
    const opening = quote.children.find((child) => child.type === 'element')?.children[0]
    if (opening?.type !== 'text') continue
    const [mark, name] = /^\[!(note|tip|important|warning|caution)\](?:\n|$)/i.exec(opening.value) ?? []
    if (!mark || !name) continue
    const kind = name.toLowerCase()
    opening.value = opening.value.slice(mark.length)
    quote.tagName = 'div'
    quote.properties = { className: ['markdown-alert', `markdown-alert-${kind}`] }
    quote.children.unshift(element('p', { className: ['markdown-alert-title'] }, [{ type: 'text', value: kind }]))
  }
}
