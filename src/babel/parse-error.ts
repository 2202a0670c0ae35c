import type { ParseError } from '@babel/parser'

/** The offset and the message of a Babel error, without the `(line:column)` that Babel appends to the message. */
export function describeParseError({ message, pos }: Pick<ParseError, 'message' | 'pos'>): [number, string] {
  return [pos, message.replace(/\.? \(\d+:\d+\)$/, '')]
}
