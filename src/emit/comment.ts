import type { Example } from '../model/types.js'
import { examplesMarkdown } from './examples.js'

/**
 * Makes text safe for a doc comment, by putting look-alike characters for those that would end it or begin a tag.
 * An `@` is kept inside a word or a one-line code span, where it begins no tag, and in an intended `{@link}`.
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

/** Builds a doc comment from lines, which may hold line breaks. Pass users' text through `commentText` first. */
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
