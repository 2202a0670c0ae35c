import { endOfMatch } from '../text/text.js'

/** The range of a comment in JavaScript or TypeScript. */
export interface ScriptComment {
  readonly start: number
  readonly end: number
  readonly text: string
}

const REGEX_LITERAL = /\/(?:[^\\/[\r\n]|\\.|\[(?:[^\\\]\r\n]|\\.){0,500}\]){1,2000}\//y
/** For each kind of quote, a pattern that finds the next escape or the end of the quoted text. */
const STOPS = {
  '"': /\\(?:\r\n|[\s\S])|["\r\n]/g,
  "'": /\\(?:\r\n|[\s\S])|['\r\n]/g,
  '`': /\\[\s\S]|`|\$\{/g,
}
type Quote = keyof typeof STOPS

const BEFORE_REGEX = /(?:^|[(,=:[!&|?{;+\-*%~^]|=>|\b(?:return|typeof|case|in|of|void|yield|await|else|throw))$/

/**
 * Finds the comments of a script, skipping look-alikes in strings, templates and regular expressions.
 * It is a scanner and not a parser, so that it starts fast and reads any dialect, even with a syntax error.
 */
export function findComments(source: string): ScriptComment[] {
  const comments: ScriptComment[] = []
  /** For each open brace, whether it is the `${` of a template. */
  const braces: boolean[] = []
  const stopOf = stopFinder(source)
  const next = /[/'"`{}]/g
  for (let match = next.exec(source); match; match = next.exec(source)) {
    const [char] = match
    const start = match.index
    if (char === '/') {
      const end = commentEnd(source, start)
      if (end) comments.push({ start, end, text: source.slice(start, end) })
      next.lastIndex = end ?? regexEnd(source, start)
    } else if (char === '{') {
      braces.push(false)
    } else if (char === '`' || (char === '}' && braces.pop())) {
      const stop = stopOf('`', start + 1)
      if (source[stop] === '$') braces.push(true)
      if (stop < source.length) next.lastIndex = stop + (source[stop] === '$' ? 2 : 1)
    } else if (char === '"' || char === "'") {
      // A quote that its line does not close is an apostrophe in JSX text.
      const stop = stopOf(char, start + 1)
      if (source[stop] === char) next.lastIndex = stop + 1
    }
  }
  return comments
}

/** The white space before an offset, or `undefined` if something else stands before it on its line. */
export function indentBefore(source: string, offset: number): string | undefined {
  let start = offset
  while (source[start - 1] === ' ' || source[start - 1] === '\t') start--
  return start === 0 || /[\r\n]/.test(source.charAt(start - 1)) ? source.slice(start, offset) : undefined
}

/** The offset of the line break at or after an offset, or the end of the text. */
export function lineEndAt(source: string, offset: number): number {
  const lineEnd = /[\r\n]/g
  lineEnd.lastIndex = offset
  return lineEnd.exec(source)?.index ?? source.length
}

function commentEnd(source: string, start: number): number | undefined {
  if (source[start + 1] === '/') return lineEndAt(source, start)
  if (source[start + 1] !== '*') return undefined
  const close = source.indexOf('*/', start + 2)
  return close < 0 ? source.length : close + 2
}

function regexEnd(source: string, start: number): number {
  const canStart = BEFORE_REGEX.test(source.slice(Math.max(0, start - 80), start).trimEnd())
  return (canStart && endOfMatch(REGEX_LITERAL, source, start)) || start + 1
}

/** Returns a function that finds where quoted text stops. Text that an unclosed quote ran over is not searched again. */
function stopFinder(source: string): (quote: Quote, from: number) => number {
  const found = { '"': -1, "'": -1, '`': -1 }
  return (quote, from) => {
    if (found[quote] < from) {
      const stops = STOPS[quote]
      stops.lastIndex = from
      let match = stops.exec(source)
      while (match?.[0][0] === '\\') match = stops.exec(source)
      found[quote] = match?.index ?? source.length
    }
    return found[quote]
  }
}
