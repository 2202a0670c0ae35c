import type Picocolors from 'picocolors'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { formatDiagnostic } from '../diagnostics/format-diagnostic.js'
import type { Change } from '../job/changes.js'
import { requireOnDemand } from '../runtime/own-package.js'
import { formatAnnotation } from './annotations.js'
import { eraseProgress } from './progress.js'
import { stderrIsTerminal, writeError, writeOutput } from './streams.js'

/** Messages go to stderr, which leaves stdout to `-o -`. */
export function say(message: string): void {
  eraseProgress()
  writeError(`${message}\n`)
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (!diagnostics.length) return
  const hasColours = !process.env.NO_COLOR && (!!process.env.FORCE_COLOR || stderrIsTerminal())
  const colours = hasColours ? requireOnDemand<typeof Picocolors>('picocolors').createColors(true) : undefined
  say(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, colours)).join('\n\n'))
  diagnostics.forEach(annotate)
}

export async function printStale({ path, before, after }: Change): Promise<void> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff')
  const message = `${path} is ${before === undefined ? 'missing' : 'stale'}.`
  say(message)
  const options = { headerOptions: FILE_HEADERS_ONLY, timeout: 2000 }
  writeOutput(createTwoFilesPatch(path, path, before ?? '', after, undefined, undefined, options) ?? '')
  annotate({ severity: 'error', message, location: { file: path, line: firstDifferentLine(before, after), column: 1 } })
}

function annotate(diagnostic: Diagnostic): void {
  if (process.env.GITHUB_ACTIONS === 'true') say(formatAnnotation(diagnostic))
}

function firstDifferentLine(before = '', after: string): number {
  const newLines = after.split('\n')
  const oldLines = before.split('\n')
  return oldLines.findIndex((line, index) => line !== newLines[index]) + 1 || oldLines.length
}
