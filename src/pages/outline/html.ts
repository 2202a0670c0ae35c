import { decodeString } from 'micromark-util-decode-string'
import type { Range } from '../../text/splice.js'
import type { CodeRange, Place } from './outline.js'

const COMMENT = /<!--[\s\S]*?(?:-->|$)/.source
const BACKTICKS = new RegExp(`${COMMENT}|(\`+)`, 'g')
const START_TAG = new RegExp(`${COMMENT}|<([a-z][\\w-]{0,99})(\\s[^<>]*)?>`, 'gi')
const PLACE_ATTRIBUTE = /\s(name|id|href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/gi
const LONGEST_HEADING = 1000

/** Finds backtick spans in an HTML block. Markdown sees no code there, but authors mean a marker in them as text. */
export function codeInHtml(markdown: string, { start, end }: Range): CodeRange[] {
  const runs = [...markdown.slice(start, end).matchAll(BACKTICKS)].filter((run) => run[1])
  const closers = new Map<RegExpExecArray, RegExpExecArray | undefined>()
  const latest = new Map<string, RegExpExecArray>()
  for (const run of runs.toReversed()) {
    closers.set(run, latest.get(run[0]))
    latest.set(run[0], run)
  }
  const code: CodeRange[] = []
  let from = 0
  for (const run of runs) {
    const closer = closers.get(run)
    if (!closer || run.index < from) continue
    const spansLines = run.input.slice(run.index, closer.index).includes('\n')
    // A stray backtick must not hide the markers of the lines up to the next one.
    if (spansLines && run[0].length < 3) continue
    from = closer.index + closer[0].length
    code.push({ start: start + run.index, end: start + from, isFence: spansLines })
  }
  return code
}

/** The headings, anchors and links of a piece of HTML that starts at an offset. */
export function placesInHtml(html: string, start: number): Place[] {
  return [...html.matchAll(START_TAG)].flatMap(({ 0: tag, 1: name = '', 2: attributes = '', index }) => {
    const range = { start: start + index, end: start + index + tag.length }
    const places = [...attributes.matchAll(PLACE_ATTRIBUTE)].map(([, key = '', ...values]) => {
      const value = withoutEntities(values.join(''))
      return /href|src/i.test(key) ? { ...range, url: value } : { ...range, anchor: value }
    })
    if (!/^h[1-6]$/i.test(name)) return places
    const [content = ''] = html.slice(index + tag.length, index + LONGEST_HEADING).split(/<\/h/i, 1)
    return [{ ...range, level: Number(name[1]), text: withoutEntities(content.replace(/<[^<>]*>/g, '')) }, ...places]
  })
}

/** Text with the character that each reference stands for, such as `&` for `&amp;`. */
export function withoutEntities(html: string): string {
  return html.replace(/&#?\w+;/g, (reference) => decodeString(reference))
}
