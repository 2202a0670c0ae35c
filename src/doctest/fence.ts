import type { Location } from '../diagnostics/diagnostic.js'

/** A block of code in a page, a comment or a schema. */
export interface Fence {
  readonly file: string
  /** The line of the file on which the code starts. */
  readonly line: number
  /** The first word after the opening marks, in lower case. */
  readonly language: string
  /** The words after the language, such as `run`. */
  readonly flags: readonly string[]
  /** The code, with `\n` for its line ends, and without the margin of its list, quote or comment. */
  readonly code: string
  /** The width of that margin on each line. */
  readonly margins: readonly number[]
  /** Whether it is in a region that documentary fills. */
  readonly isGenerated?: boolean
}

export type ScriptKind = 'js' | 'mjs' | 'jsx' | 'ts' | 'tsx'

const SCRIPT_KINDS = new Map<string, ScriptKind>([
  ...['js', 'javascript', 'cjs', 'node'].map((language) => [language, 'js'] as const),
  ...['ts', 'typescript', 'mts', 'cts'].map((language) => [language, 'ts'] as const),
  ...(['mjs', 'jsx', 'tsx'] as const).map((language) => [language, language] as const),
])

/** The kind of script that a fence holds, if it holds one. */
export function scriptKindOf({ language }: Fence): ScriptKind | undefined {
  return SCRIPT_KINDS.get(language)
}

/**
 * Reads the text after a fence's opening marks. Words in quotes, as in `title="How to run it"`, are no flags.
 * Some sites put a title after a colon, as in `js:index.js`.
 */
export function readInfo(info: string): Pick<Fence, 'language' | 'flags'> {
  const [language = '', ...flags] = info.match(/(?:"[^"]*"|'[^']*'|[^\s,{}])+/g) ?? []
  return { language: language.toLowerCase().replace(/:.*/, ''), flags }
}

/** The place in the file of an offset in a fence's code. */
export function locate({ file, line, code, margins }: Fence, offset: number): Location {
  const lines = code.slice(0, offset).split('\n')
  const index = lines.length - 1
  return { file, line: line + index, column: Math.max(1, (margins[index] ?? 0) + (lines[index]?.length ?? 0) + 1) }
}

/** The place at which the code of each line starts. */
export function lineStarts({ file, line, code, margins }: Fence): Location[] {
  return code.split('\n').map((text, index) => {
    const indent = text.length - text.trimStart().length
    return { file, line: line + index, column: Math.max(1, (margins[index] ?? 0) + indent + 1) }
  })
}

/** The seconds that a flag such as `timeout=120` allows. */
export function timeoutOf({ flags }: Fence): number | undefined {
  const seconds = flags.map((flag) => Number(/^timeout=["']?([\d.]+)["']?$/.exec(flag)?.[1]))
  return seconds.find((count) => count > 0)
}
