import type { Example } from '../model/types.js'
import { examplesMarkdown } from './examples.js'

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

/** Examples as Markdown that is safe in a comment. */
export function examplesText(examples: readonly Example[]): string {
  return examplesMarkdown(examples).replaceAll('@', '＠').replaceAll('*/', '＊/').replaceAll('/*', '/＊')
}
