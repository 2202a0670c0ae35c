const FRAME = /^\s+at /
/** The frames of module loading, which say nothing of the example and differ between releases of Node.js. */
const NODE_LOADER = /\bnode:(internal\/(modules|main|process\/esm_loader)\b|diagnostics_channel\b)/
const VERSION_LINE = /\n\n+Node\.js v\d+\.\d+\.\d+\n*$/
const WARNING_START = /^\(node:\d+\)(?= )/gm
/** An uncaught error starts with its place, the line of code and a caret. */
const EXCERPT_LINES = 3

/** Whether a text names a file in `ownFolder`, or one of Node.js's module loader. */
export function isLoaderFile(text: string, ownFolder: string): boolean {
  return text.includes(ownFolder) || NODE_LOADER.test(text)
}

/** A program's output without the loader's frames, which remain where the program formats its own stacks. */
export function withoutLoaderFrames(output: string, ownFolder: string): string {
  const lines = output.split('\n')
  const kept: string[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (isLoaderExcerpt(line, lines[index + EXCERPT_LINES - 1], ownFolder)) {
      index += EXCERPT_LINES - 1
    } else if (!FRAME.test(line) || !isLoaderFile(line, ownFolder)) {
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
  return unversioned.replace(WARNING_START, '(node:12345)')
}

function isLoaderExcerpt(line: string, caretLine: string | undefined, ownFolder: string): boolean {
  return /:\d+$/.test(line) && !FRAME.test(line) && isLoaderFile(line, ownFolder) && /^\s*\^+\s*$/.test(caretLine ?? '')
}
