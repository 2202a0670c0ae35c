import { indentBefore, type ScriptComment } from './comments.js'

/** A tag that begins a line of a doc comment, with the lines that continue it. */
export interface DocTag {
  readonly name: string
  /** The offset of its `@`. */
  readonly start: number
  /** The end of its last line with text. */
  readonly end: number
  /** The end of the line before it. */
  readonly before: number
  /** What stands before the `@` on its line: the indent and the star. */
  readonly gutter: string
  /** The text inside the braces that follow its name, and the offset of that text. */
  readonly type?: { readonly text: string; readonly start: number; readonly end: number }
}

/** The tags of a doc comment that starts its own line. An `@` inside fenced code is not a tag. */
export function tagsOf(source: string, comment: ScriptComment): DocTag[] {
  if (!comment.text.startsWith('/**') || indentBefore(source, comment.start) === undefined) return []
  const tags: DocTag[] = []
  let inFence = false
  for (const line of comment.text.slice(0, -2).matchAll(/(\r\n?|\n)([ \t]*(?:\*[ \t]*)?)(.*)/g)) {
    const [, lineBreak = '', gutter = '', rest = ''] = line
    const before = comment.start + line.index
    const start = before + lineBreak.length + gutter.length
    const end = start + rest.trimEnd().length
    const name = inFence ? undefined : /^@(\w+)/.exec(rest)?.[1]
    const last = tags.at(-1)
    // A fence that nothing closes is text.
    if (/^```[^`]*$/.test(rest)) inFence = !inFence && comment.text.includes('```', end - comment.start)
    if (name) tags.push({ name, start, end, before, gutter, type: typeAt(source, start + 1 + name.length, end) })
    else if (last && end > start) tags[tags.length - 1] = { ...last, end }
  }
  return tags
}

/** Joins lines to stand in the place of a tag, with the comment's indent and star before each line after the first. */
export function withGutter(lines: readonly string[], gutter: string): string {
  const [first, ...rest] = lines.join('\n').split('\n')
  return [first, ...rest.map((line) => (line ? gutter + line : gutter.trimEnd()))].join('\n')
}

function typeAt(source: string, from: number, lineEnd: number): DocTag['type'] {
  const open = from + source.slice(from, lineEnd).search(/\S/)
  if (source[open] !== '{') return undefined
  for (let at = open, depth = 0; at < lineEnd; at++) {
    depth += Number(source[at] === '{') - Number(source[at] === '}')
    if (!depth) return { text: source.slice(open + 1, at), start: open + 1, end: at }
  }
  return undefined
}
