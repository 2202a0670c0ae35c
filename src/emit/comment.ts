import type { Example } from '../model/types.js'
import { fence } from '../source/text.js'

/**
 * Text made safe for a doc comment, with look-alikes for what would end the comment or begin a tag.
 * An `@` is safe within a word and within a code span on one line, and in `{@link}` it is meant.
 */
export function commentText(text: string): string {
  if (!/[@*\u2028\u2029]/.test(text)) return text
  return text
    .replaceAll('*/', '＊/')
    .replace(/[\u2028\u2029]/g, '\n')
    .replace(/`[^`\n]*`|(?<![^\s*])@(?=\S)/g, (match) => (match === '@' ? '＠' : match))
}

/** A doc comment of the given lines, each of which may itself have several. They must be safe: see `commentText`. */
export function docComment(lines: readonly string[], indent = ''): string {
  const gutter = `\n${indent} *`
  const body = lines
    .join('\n')
    .split('\n')
    .map((line) => (line ? `${gutter} ${line}` : gutter))
  return `${indent}/**${lines.length ? body.join('') : ''}${gutter}/`
}

/** Examples as Markdown that is safe in a comment. A `///` line is prose between the code. */
export function examplesText(examples: readonly Example[]): string {
  const parts = examples.flatMap(({ text }) => text.split(/^((?:[ \t]*\/\/\/ .*(?:\n|$))+)/m).map(examplePart))
  return parts.filter(Boolean).join('\n').replaceAll('@', '＠').replaceAll('*/', '＊/').replaceAll('/*', '/＊')
}

function examplePart(part: string, index: number): string {
  if (index % 2) return part.replace(/^[ \t]*\/\/\/ /gm, '').trimEnd()
  return part.trim() ? fence(part.trimEnd(), 'js') : ''
}
