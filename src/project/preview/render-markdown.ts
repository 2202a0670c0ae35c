import type { Root } from 'hast'
import { raw } from 'hast-util-raw'
import { defaultSchema, type Schema, sanitize } from 'hast-util-sanitize'
import { toHtml } from 'hast-util-to-html'
// Adds the `raw` node to the types of hast.
import type {} from 'mdast-util-to-hast'
import { markdownToHtml } from '../../emit/markdown/to-html.js'
import { markAlerts } from './decorations/alerts.js'
import { addHeadingAnchors } from './decorations/heading-anchors.js'
import { highlightCode } from './decorations/highlight-code.js'

const DECORATIONS = [addHeadingAnchors, highlightCode, markAlerts]

const { a: ofLinks = [], '*': ofAll = [] } = defaultSchema.attributes ?? {}

/**
 * GitHub's rules, except that anchors keep their names, so that links to them need no script.
 * Only a link may then have a `name`: on an image, it would hide the member of `document` that has the same one.
 */
const SCHEMA: Schema = {
  ...defaultSchema,
  clobber: [],
  attributes: { ...defaultSchema.attributes, a: [...ofLinks, 'name'], '*': ofAll.filter((name) => name !== 'name') },
}

/** Markdown as GitHub shows it, with nothing left in it that could run. */
export function renderMarkdown(markdown: string): string {
  const unsafe = raw({ type: 'root', children: [{ type: 'raw', value: markdownToHtml(markdown) }] })
  const tree = sanitize(unsafe, SCHEMA) as Root
  for (const decorate of DECORATIONS) decorate(tree)
  return toHtml(tree)
}
