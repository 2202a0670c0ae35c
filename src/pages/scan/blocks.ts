import type { Range } from '../../text/splice.js'
import { rangeAt } from '../outline/outline.js'
import type { Registration } from '../registry.js'
import type { Cursor } from './cursor.js'

const EDGE = /^((?:[ \t>]|[-*+] |\d{1,9}[.)] ){0,999})%(?:[ \t]*$|([A-Z-]+)(?![^\s:]))/gm

const paired = new WeakMap<Cursor, Map<number, Range>>()

/** The line with a lone `%` that closes each block, by the offset of the block's own `%`. Blocks may nest. */
export function blockEnds(cursor: Cursor, markers: readonly Registration[]): ReadonlyMap<number, Range> {
  const ends = paired.get(cursor) ?? pairBlocks(cursor, markers)
  paired.set(cursor, ends)
  return ends
}

function pairBlocks({ text, outline }: Cursor, markers: readonly Registration[]): Map<number, Range> {
  const ends = new Map<number, Range>()
  const open: number[] = []
  for (const { 0: edge, 1: lead = '', 2: name, index } of text.matchAll(EDGE)) {
    if (rangeAt(outline.code, index + lead.length)) continue
    const start = name ? undefined : open.pop()
    if (start !== undefined) ends.set(start, { start: index, end: index + edge.length })
    if (name && markers.some(({ block, percent }) => block && percent === name)) open.push(index + lead.length)
  }
  return ends
}
