import type { ParseError } from '@babel/parser'

/** The place and the cause of one of Babel's errors. */
export function describeParseError({ message, pos }: Pick<ParseError, 'message' | 'pos'>): [number, string] {
  return [pos, message.replace(/\.? \(\d+:\d+\)$/, '')]
}
