import { countDiagnostics } from '../../diagnostics/diagnostic.js'
import type { BuildResult } from '../../job/changes.js'
import { projectPlan } from '../../project/project-plan.js'
import { counted } from '../../text/text.js'
import { say } from '../report.js'
import { type RunFlags, runPlanCommand } from '../run-command.js'

/** `typtych build`, and with `check`, `typtych check`. */
export function build(flags: RunFlags): Promise<void> {
  return runPlanCommand('typtych', flags, projectPlan(), { afterRun: (result) => summarise(result, flags) })
}

/** Prints a line such as `1 file written, 3 up to date, 2 warnings.` */
export function summarise({ outputs, changes, diagnostics }: BuildResult, { check }: RunFlags): void {
  // While one file is stale, a check cannot vouch for the pages whose examples use it.
  const fresh = check && changes.length ? 0 : outputs.length - changes.length
  const parts = [
    ...(changes.length ? [`${counted(changes.length, 'file')} ${check ? 'stale' : 'written'}`] : []),
    ...(fresh ? [`${changes.length ? fresh : counted(fresh, 'file')} up to date`] : []),
    ...countDiagnostics(diagnostics),
  ]
  if (parts.length) say(`${parts.join(', ')}.${check && changes.length ? ' Run "typtych build".' : ''}`)
}
