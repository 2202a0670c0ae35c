import { raw } from 'hast-util-raw'
import { toHast } from 'mdast-util-to-hast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'

const parser = remark().use(remarkGfm).freeze()

/** The tree that a browser builds from a page of GitHub's Markdown. */
export const rendered = (markdown) => raw(toHast(parser.parse(markdown), { allowDangerousHtml: true }))

/** The elements of the given names below a node, in reading order. */
export const elementsOf = (node, ...names) =>
  (node.children ?? []).flatMap((child) => [
    ...(names.includes(child.tagName) ? [child] : []),
    ...elementsOf(child, ...names),
  ])

export const textOf = (node) => (node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join(''))
