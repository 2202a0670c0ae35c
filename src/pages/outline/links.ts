import type { MarkdownLink } from './outline.js'

const BRACKET =
  /\\.|<!--[\s\S]*?(?:-->|$)|\[|\](?:\(\s*(?:<([^<>\n]*)>|((?:[^\s()]|\([^\s()]*\)){1,2000}))(?=\)|\s+["'()]))?/g

/** The links and images of a paragraph that has no code, and that starts at `offset`. */
export function linksInProse(prose: string, offset: number): MarkdownLink[] {
  const links: MarkdownLink[] = []
  const open: number[] = []
  for (const { 0: mark, 1: enclosed, 2: bare, index } of prose.matchAll(BRACKET)) {
    if (mark === '[') open.push(index)
    const start = mark.startsWith(']') ? open.pop() : undefined
    const url = (enclosed ?? bare)?.replace(/\\(\W|_)/g, '$1')
    if (start !== undefined && url) links.push({ start: offset + start, end: offset + index + mark.length, url })
  }
  return links
}
