const FRAME = /^\s+at /
/** The frames of module loading, which say nothing of the example and differ between releases of Node.js. */
const LOADER_FRAME = /[( ]node:(internal\/(modules|main|process\/esm_loader)\b|diagnostics_channel:)/
const VERSION_LINE = /\n+Node\.js v\d+\.\d+\.\d+\n*$/
/** An uncaught error starts with its place, the line of code and a caret. */
const EXCERPT_LINES = 3

/** A Node.js program's output without the stack frames in `ownFolder` and in the module loader. */
export function withoutLoaderFrames(output: string, ownFolder: string): string {
  const lines = output.split('\n')
  const kept: string[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    if (isLoaderExcerpt(line, lines[index + EXCERPT_LINES - 1], ownFolder)) {
      index += EXCERPT_LINES - 1
    } else if (!FRAME.test(line) || !(line.includes(ownFolder) || LOADER_FRAME.test(line))) {
      kept.push(line)
    } else if (kept.length) {
      // An inspected error's properties, or the comma after it, follow its last frame.
      kept[kept.length - 1] += /( \{|,)$/.exec(line)?.[0] ?? ''
    }
  }
  return kept.join('\n')
}

/** A crash ends with the release of Node.js, which would make the page differ from one machine to the next. */
export function withoutVersionLine(stderr: string): string {
  const tail = stderr.slice(-100)
  return stderr.slice(0, stderr.length - tail.length) + tail.replace(VERSION_LINE, '\n')
}

function isLoaderExcerpt(line: string, caretLine: string | undefined, ownFolder: string): boolean {
  return (line.startsWith(ownFolder) || line.startsWith('node:internal/modules/')) && !!caretLine?.includes('^')
}
