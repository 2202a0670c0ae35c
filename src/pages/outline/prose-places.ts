import type { Nodes } from 'mdast'
import { parseFully } from './grammar.js'
import { placesInHtml } from './html.js'
import { rangeOf } from './node-range.js'
import { definitionsFor, type Place } from './outline.js'

/** A link or image with no brackets in its text, and nothing in its address that needs a parser to read. */
const PLAIN_LINK = /\[[^[\]\\<]*\]\(([^\s()<>\\&]+)\)/g
/** remark's time for inline markup grows with the square of a paragraph's length. */
const LONGEST_PARSED = 10_000

/** A paragraph, heading or cell. */
interface Prose {
  readonly typed: string
  /** The same text, with spaces in place of its code. */
  readonly codeless: string
  readonly start: number
}

/** The links, images and anchors of some prose. Most prose has only plain links, and so is not parsed. */
export function placesInProse({ typed, codeless, start }: Prose, definitions: ReadonlySet<string>): Place[] {
  const isPlain = !/\]\(|[<\\]/.test(codeless.replace(PLAIN_LINK, '.')) && !codeless.includes('][')
  if (isPlain || typed.length > LONGEST_PARSED)
    return [...placesInHtml(codeless, start), ...plainLinks(codeless, start)]
  // The marks of a quote become spaces, and a word goes in front, so that the lines are read as one paragraph.
  const lead = 'x '
  const alone = lead + typed.replace(/\n[ \t>]+/g, (margin) => margin.replaceAll('>', ' '))
  return placesIn(parseFully(alone + definitionsFor(typed, definitions)), alone, start - lead.length)
}

function plainLinks(prose: string, offset: number): Place[] {
  return Array.from(prose.matchAll(PLAIN_LINK), ({ 0: link, 1: url = '', index }) => ({
    start: offset + index,
    end: offset + index + link.length,
    url,
  }))
}

function placesIn(node: Nodes, prose: string, offset: number): Place[] {
  const { start, end } = rangeOf(node)
  if (node.type === 'html') return placesInHtml(prose.slice(start, end), offset + start)
  const inside = 'children' in node ? node.children.flatMap((child) => placesIn(child, prose, offset)) : []
  // A bare address has no position, and its host is not ours to check.
  if ((node.type !== 'link' && node.type !== 'image') || !node.url || !node.position) return inside
  return [{ start: offset + start + Number(node.type === 'image'), end: offset + end, url: node.url }, ...inside]
}
