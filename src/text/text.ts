/** Removes the indent that all the lines with text share. */
export function dedent(text: string): string {
  const lines = text.split('\n')
  let indent = Infinity
  for (const line of lines) {
    const first = line.search(/[^ \t]/)
    if (first >= 0 && first < indent) indent = first
  }
  return indent ? lines.map((line) => line.slice(indent)).join('\n') : text
}

/** Removes the blank lines before a text and all white space after it. */
export function trimBlankLines(text: string): string {
  const trimmed = text.trimEnd()
  return trimmed.slice(trimmed.lastIndexOf('\n', trimmed.search(/\S/)) + 1)
}

/** As `trimBlankLines`, for a text in segments. A blank text gives no segments. */
export function trimBlankSegments(segments: readonly string[]): string[] {
  const hasText = (segment: string): boolean => /\S/.test(segment)
  const [first, last] = [segments.findIndex(hasText), segments.findLastIndex(hasText)]
  if (first < 0) return []
  const [opening = '', ...others] = segments.slice(first, last + 1)
  const blank = segments.slice(0, first).join('') + opening.slice(0, opening.search(/\S/))
  const kept = [blank.slice(blank.lastIndexOf('\n') + 1), opening.trimStart(), ...others]
  return kept.with(-1, kept.at(-1)?.trimEnd() ?? '')
}

/**
 * Dedents the text that follows a tag. The first line is not measured, since it begins at the tag and not at the
 * margin.
 */
export function dedentAfterTag(text: string): string {
  const trimmed = text.trim()
  if (!trimmed.includes('\n')) return trimmed
  const firstBreak = text.indexOf('\n')
  return `${text.slice(0, firstBreak).trim()}\n${dedent(text.slice(firstBreak + 1).trimEnd())}`.trim()
}

/** The items of a comma list, trimmed, without empty ones. */
export function commaList(text: string | undefined): string[] {
  return text ? text.split(',').flatMap((item) => item.trim() || []) : []
}

/** A Markdown code fence around `code`, longer than any run of backticks in it. */
export function fence(code: string, language = ''): string {
  const marks = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1))
  return `${marks}${language}\n${code}\n${marks}`
}

/** A Markdown code span that shows `code`, whatever backticks it has. */
export function codeSpan(code: string): string {
  const marks = '`'.repeat(longestBacktickRun(code) + 1)
  const pad = marks.length > 1 ? ' ' : ''
  return `${marks}${pad}${code}${pad}${marks}`
}

function longestBacktickRun(text: string): number {
  if (!text.includes('`')) return 0
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0)
}

/** A number with its noun, such as `1 file` or `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** Where a sticky or global pattern's match from an offset ends. Unlike `exec`, this makes no array. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number | undefined {
  pattern.lastIndex = from
  return pattern.test(text) ? pattern.lastIndex : undefined
}

/** Whether Markdown ends with a fence, which text on the same line would keep from closing. */
export function endsInFence(markdown: string): boolean {
  return markdown.endsWith('```') || markdown.endsWith('~~~')
}

/** The match of a sticky pattern that starts at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

/** A text as the source of a regular expression that matches it, with the `u` flag or without. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** The words of a text, for a long list of names that would otherwise take a line each. */
export function wordSet(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/))
}

/** A name or a value without the quotes around it, if it has any. Its escapes stay as they are. */
export function withoutQuotes(text: string): string {
  return text.replace(/^(['"])(.*)\1$/, '$2')
}
