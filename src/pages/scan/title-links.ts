import { matchAt } from '../../text/text.js'
import { rangeAt } from '../outline/outline.js'
import { TITLE_LINK } from '../registry.js'
import type { Cursor } from './cursor.js'
import type { Found } from './found.js'

const LINK = /(?<!!)\[((?:[^[\]\n]|\[[^[\]\n]{0,99}\]){1,999})\]\((t|l|#{2,6})(?:-(\w+))?\)/y

/** `[Title](t)`, `[Title](###-prefix)` and the like. The name is the kind, and the argument the prefix. */
export function titleLinkAt(cursor: Cursor, start: number): Found | undefined {
  const [link, title = '', name = '', argument = ''] = matchAt(LINK, cursor.text, start) ?? []
  if (!link || rangeAt(cursor.outline.code, start + link.length - 1)) return undefined
  const body = { start: start + 1, end: start + 1 + title.length }
  const place = { start, end: start + link.length, line: cursor.lineAt(start), body, children: [] }
  return { ...place, registration: TITLE_LINK, form: 'link', name, argument, attributes: new Map() }
}
