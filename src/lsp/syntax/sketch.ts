// The readers refuse a schema that is half typed, and that is where completion is asked for. A sketch guesses instead.

import { LIMITS } from '../../diagnostics/limits.js'
import { codeFinder } from '../../read/xml/code-spans.js'
import type { Dialect } from '../../read/xml/dialect.js'
import type { Range } from '../../text/splice.js'
import { type LooseTag, looseTagAt } from './loose-tag.js'

/** What a sketch and a schema's reader both know of an element. */
export interface PlacedElement {
  readonly name: string
  readonly range: Range
  readonly attributes: LooseTag['attributes']
  readonly children: readonly PlacedElement[]
}

interface SketchedElement extends PlacedElement {
  readonly range: { start: number; end: number }
  readonly children: SketchedElement[]
}

export interface Sketch {
  readonly root: PlacedElement | undefined
  /** The elements that are open at the end of the text, outermost first. */
  readonly open: readonly PlacedElement[]
  /** The start tag that the text ends in, if it does. */
  readonly unfinished?: LooseTag
  /** Whether the text ends in a comment or the like. */
  readonly endsInComment: boolean
}

const NON_ELEMENTS = /<!--[\s\S]*?(-->|$)|<!\[CDATA\[[\s\S]*?(\]\]>|$)/
const MARKUP = new RegExp(`${NON_ELEMENTS.source}|</([\\w:.-]+)\\s*>|<(?![/?!\\s])|\`+|~~~+`, 'g')

export function sketch(text: string, dialect: Dialect): Sketch {
  const top: SketchedElement[] = []
  const open: SketchedElement[] = []
  const endOfCode = codeFinder(text)
  const closeFrom = (depth: number, end: number): void => {
    for (const element of open.splice(depth)) element.range.end = end
  }
  let unfinished: LooseTag | undefined
  let endsInComment = false
  const markup = new RegExp(MARKUP)
  for (let match = markup.exec(text); match; match = markup.exec(text)) {
    const { 0: sign, 1: commentEnd, 2: sectionEnd, 3: closed, index: start } = match
    const current = dialect.get(open.at(-1)?.name ?? '')
    endsInComment = commentEnd === '' || sectionEnd === ''
    if (closed) {
      const depth = open.findLastIndex(({ name }) => name === closed)
      if (depth >= 0) closeFrom(depth, markup.lastIndex)
    } else if (sign === '<') {
      const tag = looseTagAt(text, start)
      const isUnfinished = tag.ending === 'none' && tag.end === text.length
      const depth = open.findLastIndex(({ name }) => dialect.get(name)?.children.includes(tag.name))
      // In a description, only the tag of a child is not text, unless it shows that an end tag is missing.
      const isText = current?.prose && depth < open.length - 1 && (depth < 0 || !tag.attributes.has('name'))
      if (isText && (!isUnfinished || tag.end > start + 1 + tag.name.length)) continue
      if (depth >= 0 && !isText && tag.attributes.size) closeFrom(depth + 1, start)
      const element = { ...tag, range: { start, end: tag.end }, children: [] }
      ;(open.at(-1)?.children ?? top).push(element)
      if (isUnfinished) unfinished = tag
      else if (tag.ending === 'open' && dialect.has(tag.name) && open.length < LIMITS.nesting) open.push(element)
      markup.lastIndex = tag.end
    } else if (current?.prose && !sign.startsWith('<')) {
      markup.lastIndex = endOfCode(start, sign, current.name)
    }
  }
  for (const element of open) element.range.end = text.length
  return { root: top[0], open, unfinished, endsInComment }
}

/** The elements that hold an offset, outermost first. */
export function elementsAt(root: PlacedElement | undefined, offset: number): PlacedElement[] {
  const holds = ({ range }: PlacedElement): boolean => range.start < offset && offset <= range.end
  return root && holds(root) ? [root, ...elementsAt(root.children.find(holds), offset)] : []
}
