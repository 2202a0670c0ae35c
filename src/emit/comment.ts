import type { Example } from '../model/types.js'
import { examplesMarkdown } from './examples.js'

/**
 * Text made safe for a doc comment, with look-alikes for what would end the comment or begin a tag.
 * An `@` is safe within a word and within a code span on one line, and in `{@link}` it is meant.
 */
export function commentText(text: string): string {
  if (!/[@\u2028\u2029]|\*\/|```/.test(text)) return text
  const lines = text
    .replaceAll('*/', '＊/')
    .replace(/\{@(?=link)(?![^{}`\n]*\})/g, '{＠')
    .split(/[\n\u2028\u2029]/)
    .map(withoutTags)
  // TypeScript 7 reads no tags inside a fence, so one left open would hide the members after it.
  const isInFence = (text.match(/`{3,}/g)?.length ?? 0) % 2 === 1
  return [...lines, ...(isInFence ? ['```'] : [])].join('\n')
}

function withoutTags(line: string): string {
  const hasPlainSpans = !line.includes('``')
  return line.replace(hasPlainSpans ? /`[^`]*`|^[\s*]*@|(?<=[\s*])@(?! )/g : /^[\s*]*@|(?<=[\s*`])@(?! )/g, (match) =>
    match.startsWith('`') ? match : match.replace('@', '＠'),
  )
}

/** A doc comment of the given lines, each of which may itself have several. They must be safe: see `commentText`. */
export function docComment(lines: readonly string[], indent = ''): string {
  const gutter = `\n${indent} *`
  // A blank line has no space after its star.
  const body = lines.map((line) => (line && !line.includes('\n') ? `${gutter} ${line}` : withGutters(line, gutter)))
  return `${indent}/**${body.join('')}${gutter}/`
}

function withGutters(text: string, gutter: string): string {
  let result = ''
  for (const line of text.split('\n')) result += line ? `${gutter} ${line}` : gutter
  return result
}

/** Examples as Markdown that is safe in a comment. */
export function examplesText(examples: readonly Example[]): string {
  return examplesMarkdown(examples).replaceAll('@', '＠').replaceAll('*/', '＊/').replaceAll('/*', '/＊')
}
