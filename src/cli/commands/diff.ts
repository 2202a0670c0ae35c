import type { DiffOptions } from '../../../types/diff.js'
import { STDOUT } from '../../job/output.js'
import { runDiff } from '../../project/diff/run-diff.js'
import { runCommand } from '../run-command.js'

/** `typtych diff`. Its `--check` is about the version, and has no output to compare. */
export function diff({ strict, ...options }: DiffOptions & { readonly strict?: boolean }): Promise<void> {
  return runCommand('typtych', { strict }, async (job) => {
    const { report, diagnostics } = await runDiff(job.workspace, options)
    job.passOn(diagnostics)
    job.emit({ path: STDOUT, text: report }, { despiteErrors: true })
  })
}
