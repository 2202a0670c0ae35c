import { fence } from '../../text/text.js'
import type { Call } from '../call.js'

/** The languages in which a tab or a space at the end of a line has a meaning. */
const KEEPS_WHITE_SPACE = /^(?:make(?:file)?|mk|tsv|diff|patch)\b/i
const TERMINAL_TAB = 8
const INDENT_TAB = '  '

/** A file or a program's output in a fence. A modern one has a language, no tabs and no spaces at the ends of lines. */
export function codeBlock({ isModern }: Call, code: string, language?: string): string {
  if (!isModern || KEEPS_WHITE_SPACE.test(language ?? '')) return fence(code, language)
  const isPlainText = !language || /^(?:text|txt|sh|console)$/.test(language)
  const lines = code.split('\n').map((line) => {
    const indented = isPlainText ? line : line.replace(/^\t+/, (tabs) => INDENT_TAB.repeat(tabs.length))
    return withTabStops(indented.trimEnd())
  })
  return fence(lines.join('\n'), language || 'text')
}

/** A line with spaces in place of its tabs, so that its columns stay as a terminal shows them. */
function withTabStops(line: string): string {
  const [first = '', ...others] = line.split('\t')
  return others.reduce((done, next) => done + ' '.repeat(TERMINAL_TAB - (done.length % TERMINAL_TAB)) + next, first)
}
