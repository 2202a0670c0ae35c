import type { ScriptComment } from '../../inject/comments.js'

/** The text between the braces of a doc tag. */
export interface CommentType {
  readonly tag: string
  /** The type, with spaces in place of the stars that begin its later lines. */
  readonly text: string
  readonly start: number
}

/** A tag that begins a comment or one of its lines, a fence, or the start of an example. */
const LINE = /(?:^\/\*\*|\n)[ \t]*(?:\*[ \t]*)?(?:(```)|@(\w+)[ \t]*(\{(?!@))?)/g

/** The types of a doc comment's tags, less those in its examples. Unlike typal's own reader, it takes one-line comments. */
export function typesInComment({ text, start }: ScriptComment): CommentType[] {
  if (!text.startsWith('/**')) return []
  const types: CommentType[] = []
  let isInFence = false
  for (const { 0: lead, 1: fence, 2: tag, 3: brace, index } of text.matchAll(LINE)) {
    if (fence) isInFence = !isInFence
    if (!tag || !brace || isInFence || tag === 'example') continue
    const from = index + lead.length
    const type = text.slice(from, closingBrace(text, from))
    types.push({ tag, start: start + from, text: type.replace(/(?<=\n[ \t]*)\*/g, ' ') })
  }
  return types
}

function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length; at++) {
    depth += Number(text[at] === '{') - Number(text[at] === '}')
    if (!depth) return at
  }
  return from
}
