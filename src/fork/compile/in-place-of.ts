import type { Edit, Range } from '../../text/splice.js'

/** An edit that keeps the line breaks of a range and, where there is room, its width, so that stack traces stay true. */
export function inPlaceOf(code: string, { start, end }: Range, text: string): Edit {
  const [first = '', ...rest] = code.slice(start, end).split('\n')
  return { start, end, text: [text.padEnd(first.length), ...rest.map((line) => ' '.repeat(line.length))].join('\n') }
}
