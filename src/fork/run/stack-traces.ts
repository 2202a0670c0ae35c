import { BRIDGE_URL } from '../load/bridge.js'

const FRAME = /^\s+at /
/** A file of Node.js's own. Its frames differ between releases, in their names and number as well as their lines. */
const NODE_FILE = /(?:^|[\s(])node:[a-z_]/
/** Under Plug'n'Play, Yarn's scripts stand between a program and both `require` and `fs`. */
const YARN_FILE = /[\\/]\.pnp\.(?:cjs|loader\.mjs)(?::\d|$)/
const VERSION_LINE = /\n\n+Node\.js v\d+\.\d+\.\d+\n*$/
const WARNING_START = /^\(node:\d+\)(?= )/gm
/** Older releases of Node.js put two blank lines below the caret of a source-mapped excerpt. */
const SECOND_BLANK_LINE = /^([ \t]*\^+\n\n)\n/m
/** An error that a thread of module hooks threw has lost its name. */
const FROM_HOOKS_THREAD = /^(SyntaxError) \[Error\](?=:)/m
/** An uncaught error starts with its place, the line of code and a caret. */
const EXCERPT_LINES = 3

/** Whether a text names a file of Node.js, of Yarn or of typtych, which is in `ownFolder`. */
export function isForeignFile(text: string, ownFolder: string): boolean {
  return text.includes(ownFolder) || text.includes(BRIDGE_URL) || NODE_FILE.test(text) || YARN_FILE.test(text)
}

/** A program's output without the frames of Node.js and typtych, which remain where it formats its own stacks. */
export function withoutForeignFrames(output: string, ownFolder: string): string {
  const lines = output.split('\n')
  const kept: string[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (isForeignExcerpt(line, lines[index + EXCERPT_LINES - 1], ownFolder)) {
      index += EXCERPT_LINES - 1
      // Releases of Node.js differ in the blank lines around an excerpt.
      while (kept.at(-1) === '') kept.pop()
      while (lines[index + 1] === '') index++
    } else if (!FRAME.test(line) || !isForeignFile(line, ownFolder)) {
      kept.push(line)
    } else if (kept.length) {
      // An inspected error's properties, or the comma after it, follow its last frame.
      kept[kept.length - 1] += /( \{|,)$/.exec(line)?.[0] ?? ''
    }
  }
  return kept.join('\n')
}

/** Takes out what would make a page differ from one run or machine to the next. */
export function withoutRunDetails(stderr: string): string {
  const tail = stderr.slice(-100)
  const unversioned = stderr.slice(0, stderr.length - tail.length) + tail.replace(VERSION_LINE, '\n')
  return unversioned
    .replace(WARNING_START, '(node:12345)')
    .replace(SECOND_BLANK_LINE, '$1')
    .replace(FROM_HOOKS_THREAD, '$1')
}

function isForeignExcerpt(line: string, caretLine: string | undefined, ownFolder: string): boolean {
  return (
    /:\d+$/.test(line) && !FRAME.test(line) && isForeignFile(line, ownFolder) && /^\s*\^+\s*$/.test(caretLine ?? '')
  )
}
