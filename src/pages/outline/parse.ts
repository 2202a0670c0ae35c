// remark is heavy, so load this module with `await import()`.
import type { Html, Nodes, Parents } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import type { Landmark } from '../marker.js'
import { headingLabel, readableText } from './headings.js'
import { codeInHtml, placesInHtml } from './html.js'
import type { Code, Contained, Link, Outline, Range } from './outline.js'
import { rangeOf } from './position.js'

const parser = remark().use(remarkGfm).freeze()

const CONTAINERS = new Set(['blockquote', 'listItem', 'footnoteDefinition'])
const QUOTE_MARK_WIDTH = 2

interface Draft extends Outline {
  code: Code[]
  html: Range[]
  contained: Contained[]
  landmarks: (Landmark & Range)[]
  links: Link[]
  definitions: string[]
}

/** Asks remark which parts of a text are code, HTML, headings and links. */
export function parseOutline(markdown: string): Outline {
  const draft: Draft = { code: [], html: [], contained: [], landmarks: [], links: [], definitions: [] }
  const visit = (parent: Parents): void => {
    for (const node of parent.children) {
      note(draft, markdown, node, parent)
      if ('children' in node) visit(node)
    }
  }
  visit(parser.parse(markdown))
  return draft
}

function note(draft: Draft, markdown: string, node: Nodes, parent: Parents): void {
  const range = rangeOf(node)
  if (CONTAINERS.has(parent.type) && node.type !== 'list' && !CONTAINERS.has(node.type)) {
    draft.contained.push({ ...range, margin: marginOf(parent) })
  }
  if (node.type === 'inlineCode') draft.code.push({ ...range, isFence: false })
  if (node.type === 'code') draft.code.push({ ...range, isFence: /[`~]/.test(markdown.charAt(range.start)) })
  if (node.type === 'html') noteHtml(draft, markdown, node, parent.type === 'root' || CONTAINERS.has(parent.type))
  if (node.type === 'definition') draft.definitions.push(node.identifier)
  if ('url' in node) draft.links.push({ ...range, url: node.url })
  if (node.type === 'heading') {
    const label = parent.type === 'root' ? headingLabel(markdown, node) : undefined
    draft.landmarks.push({ ...range, level: node.depth, text: readableText(node), label })
  }
}

function noteHtml(draft: Draft, markdown: string, node: Html, isBlock: boolean): void {
  const range = rangeOf(node)
  if (isBlock) {
    draft.html.push(range)
    for (const code of codeInHtml(markdown, range)) draft.code.push(code)
  }
  for (const place of placesInHtml(markdown, range)) {
    if ('url' in place) draft.links.push(place)
    else draft.landmarks.push(place)
  }
}

function marginOf(container: Parents): number {
  const indentOf = (node: Nodes | undefined): number => (node?.position?.start.column ?? 1) - 1
  if (container.type === 'listItem') return indentOf(container.children[0])
  return indentOf(container) + (container.type === 'blockquote' ? QUOTE_MARK_WIDTH : 4)
}
