// Rewrites the tree of a description so that it keeps to its place on a page, and markdownlint finds no fault with it.
import type { Definition, List, Nodes, Paragraph, Parents, Root, RootContent } from 'mdast'
import { encodedUrl } from './inline.js'
import type { LinkTags } from './link-tags.js'

interface Tidying {
  readonly tags: LinkTags
  readonly definitions: ReadonlyMap<string, Definition>
  /** The language of a fence that names none. */
  readonly language: string
  readonly isInLink: boolean
}

/** The last characters that tell markdownlint's rule MD036 that a line in bold is no heading. */
const ENDS_SENTENCE = /[.,;:!?。，；：！？]$/

export function tidy(root: Root, tags: LinkTags, language: string): void {
  const definitions = new Map(
    definitionsIn(root)
      .map((node) => [node.identifier, node] as const)
      .toReversed(),
  )
  tidyChildren(root, { tags, definitions, language, isInLink: false })
}

function definitionsIn(node: Nodes): Definition[] {
  return node.type === 'definition' ? [node] : 'children' in node ? node.children.flatMap(definitionsIn) : []
}

function tidyChildren(parent: Parents, tidying: Tidying): void {
  const inner = parent.type === 'link' || parent.type === 'linkReference' ? { ...tidying, isInLink: true } : tidying
  const children: RootContent[] = []
  for (const child of parent.children) {
    if ('children' in child) tidyChildren(child, inner)
    for (const node of tidied(child, inner)) if (!absorb(children.at(-1), node)) children.push(node)
  }
  for (const child of children) {
    if (child.type === 'list') spaceEvenly(child)
    if (child.type === 'paragraph') punctuate(child, child === children.at(-1) ? '.' : ':', parent)
  }
  parent.children = children as typeof parent.children
}

function tidied(node: RootContent, { tags, definitions, language, isInLink }: Tidying): RootContent[] {
  switch (node.type) {
    case 'text':
      return tags.expand(node.value.replace(/[ \t]+/g, ' '), isInLink)
    case 'inlineCode':
      return [{ ...node, value: tags.restore(node.value).replace(/\n[ \t]*|\t/g, ' ') }]
    case 'code': {
      const value = tags.restore(node.value).replaceAll('\t', '  ').replace(/ +$/gm, '')
      if (!value.trim()) return []
      return [{ ...node, lang: tags.restore(node.lang ?? language), meta: node.meta && tags.restore(node.meta), value }]
    }
    case 'heading': {
      // A heading would enter the page's outline, and take an anchor.
      const children = node.children.flatMap((child) => (child.type === 'strong' ? child.children : child))
      for (const child of children) if (child.type === 'text') child.value = child.value.replaceAll('\n', ' ')
      return children.length ? [{ type: 'paragraph', children: [{ type: 'strong', children }] }] : []
    }
    case 'link':
    case 'image':
      return [{ ...node, url: encodedUrl(tags.restore(node.url)) }]
    case 'linkReference':
    case 'imageReference': {
      // Two descriptions may define one label, so each link carries its own address.
      const { url = '', title } = definitions.get(node.identifier) ?? {}
      const target = { url: encodedUrl(url), title }
      return [
        node.type === 'linkReference'
          ? { type: 'link', ...target, children: node.children }
          : { type: 'image', ...target, alt: node.alt },
      ]
    }
    case 'definition':
    // A rule would seem to end the section.
    case 'thematicBreak':
      return []
    case 'blockquote':
    case 'list':
    case 'listItem':
      return node.children.length ? [node] : []
    default:
      return [node]
  }
}

/** Joins a list or a quotation to one just before it. Kept apart, they would need marks that markdownlint refuses. */
function absorb(last: RootContent | undefined, next: RootContent): boolean {
  if (last?.type === 'list' && next.type === 'list' && last.ordered === next.ordered)
    last.children.push(...next.children)
  else if (last?.type === 'blockquote' && next.type === 'blockquote') last.children.push(...next.children)
  else return false
  return true
}

/** Puts blank lines between all the items of a list or none, and round any fence in one. */
function spaceEvenly(list: List): void {
  const isPlain = ({ type }: Nodes, index: number): boolean => type === (index ? 'list' : 'paragraph')
  for (const item of list.children)
    item.spread =
      item.children.length > 1 && !item.children.every((child, index) => isPlain(child, index) && !isSpread(child))
  list.spread = list.children.some((item) => item.spread)
}

function isSpread(node: Nodes): boolean {
  return node.type === 'list' && (!!node.spread || (node.start ?? 1) !== 1)
}

/** Ends a paragraph that is all in bold or italics with a mark, so that it is not taken for a heading. */
function punctuate({ children: [only, other] }: Paragraph, mark: string, parent: Parents): void {
  if (other || parent.type !== 'root' || (only?.type !== 'strong' && only?.type !== 'emphasis')) return
  const last = only.children.at(-1)
  if (last?.type === 'text' && !ENDS_SENTENCE.test(last.value)) last.value += mark
}
