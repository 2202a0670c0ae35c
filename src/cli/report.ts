import picocolors from 'picocolors'
import type { Change } from '../source/changes.js'
import type { Diagnostic } from '../source/diagnostic.js'
import { formatDiagnostic } from '../source/format-diagnostic.js'

const colours = picocolors.createColors(!process.env.NO_COLOR && (!!process.env.FORCE_COLOR || !!process.stderr.isTTY))

/** Messages go to stderr, which leaves stdout to `-o -`. */
export function say(message: string): void {
  process.stderr.write(`${message}\n`)
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length) say(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, colours)).join('\n\n'))
}

export async function printStale({ path, before, after }: Change): Promise<void> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff')
  say(`${path} is ${before === undefined ? 'missing' : 'stale'}.`)
  const options = { headerOptions: FILE_HEADERS_ONLY, timeout: 2000 }
  process.stdout.write(createTwoFilesPatch(path, path, before ?? '', after, undefined, undefined, options) ?? '')
}
