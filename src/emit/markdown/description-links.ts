import type { PhrasingContent } from 'mdast'
import { codeSpan } from '../../text/text.js'
import { type FindLink, LinkTags } from '../reference/markdown/link-tags.js'
import { markdownText } from './escape.js'

const CODE = /(?<![\\`])(`+)(?!`)[\s\S]*?(?<!`)\1(?!`)|^[ \t]*(~~~+)[\s\S]*?^[ \t]*\2/gm

/** A description with its `{@link}` tags as Markdown links, or as their labels where there is nothing to link to. */
export function withLinks(description: string, find: FindLink = () => undefined): string {
  if (!description.includes('{@link')) return description
  const tags = new LinkTags(description, find)
  const outsideCode = tags.masked.replace(CODE, (code) => tags.restore(code))
  return outsideCode.replace(/\ufdd0\d+\ufdd1/g, (tag) => tags.expand(tag, false).map(markdownOf).join(''))
}

function markdownOf(node: PhrasingContent): string {
  if (node.type === 'link') return `[${node.children.map(markdownOf).join('')}](${node.url})`
  if (node.type === 'inlineCode') return codeSpan(node.value)
  return node.type === 'text' ? markdownText(node.value) : ''
}
