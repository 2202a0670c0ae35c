import type { Nodes } from 'mdast'
import type { Range } from '../../text/splice.js'

export function rangeOf({ position }: Nodes): Range {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 }
}
