import path from 'node:path'
import type { Location } from '../diagnostics/diagnostic.js'

export interface CompilerError {
  /** The number after `TS`. */
  readonly code: number
  /** The compiler's words. Its reasons follow on indented lines. */
  readonly message: string
  /** Where the error is. One about the settings may have no place. */
  readonly location?: Location
}

const ERROR = /^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): (.*)/

const QUOTED = /(?<=^| )'(.+?)'(?=[ .,]|$)/g

interface TscOutput {
  readonly errors: readonly CompilerError[]
  /** The files that the compiler read. */
  readonly files: readonly string[]
  /** The paths that it names in its trace of the search for modules, whether or not they exist. */
  readonly lookedAt: readonly string[]
}

/**
 * Reads what `tsc --pretty false --listFiles --traceResolution` prints. `nameOf` gives the name by which a printed path
 * is reported.
 */
export function parseTscOutput(text: string, nameOf: (printed: string) => string): TscOutput {
  const errors: CompilerError[] = []
  const files: string[] = []
  const quoted = new Set<string>()
  for (const block of text.split(/\r?\n(?! )/)) {
    const [first = '', ...reasons] = block.split(/\r?\n/)
    const [, file, line, column, code, message] = ERROR.exec(first) ?? []
    const location = file ? { file: nameOf(file), line: Number(line), column: Number(column) } : undefined
    if (code) errors.push({ code: Number(code), message: [message, ...reasons].join('\n'), location })
    else if (path.isAbsolute(first)) files.push(path.resolve(first))
    else for (const [, name = ''] of first.matchAll(QUOTED)) quoted.add(name)
  }
  return { errors, files, lookedAt: [...quoted].flatMap((name) => (path.isAbsolute(name) ? path.resolve(name) : [])) }
}

/** Whether an error is about the settings. Such an error keeps `tsc` from checking any types. */
export function isAboutSettings({ location }: CompilerError): boolean {
  return !location || /(?:^|\/)[^/]*config[^/]*\.json$/.test(location.file)
}
