import path from 'node:path'
import type { Job } from '../source/job.js'

const EXTENSIONS = ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts']
const SPECIFIER = /\b((?:from\s*|import\s*(?:\(\s*)?|require(?:\.resolve)?\s*\(\s*)(['"`]))([^'"`\n]*)(?=\2)/g

/** The path that an example imports, and the name that its readers will use instead. */
export interface Rename {
  readonly from: string
  readonly to: string
}

/** The file that a path means when it may leave out the extension and `index`. A closing slash means a folder. */
export function findScript(job: Job, written: string): string | undefined {
  const files = written.endsWith('/') ? [] : ['', ...EXTENSIONS].map((extension) => written + extension)
  const indexes = EXTENSIONS.map((extension) => path.posix.join(written, `index${extension}`))
  return [...files, ...indexes].find((file) => job.kind(file) === 'file')
}

/** The paths that code imports or requires, in its type comments too. */
export function specifiersIn(code: string): string[] {
  return [...code.matchAll(SPECIFIER)].map((match) => match[3] ?? '')
}

export function renameSpecifier(code: string, { from, to }: Rename): string {
  return code.replace(SPECIFIER, (whole, lead: string, _, specifier) => (specifier === from ? lead + to : whole))
}
