import type { Plan } from '../../project/plan.js'
import { readProject, stagesOf } from '../../project/project-plan.js'
import type { BuildResult } from '../../source/changes.js'
import { countDiagnostics } from '../../source/diagnostic.js'
import { counted } from '../../source/text.js'
import { say } from '../report.js'
import { type RunFlags, runPlanCommand } from '../run-command.js'

/** `typtych build`, and with `check`, `typtych check`. */
export function build(flags: RunFlags): Promise<void> {
  const plan: Plan = async (job) => stagesOf(job, await readProject(job))
  return runPlanCommand('typtych', flags, plan, { afterRun: (result) => summarise(result, flags) })
}

/** Prints a line such as `1 file written, 3 up to date, 2 warnings.` */
export function summarise({ outputs, changes, diagnostics }: BuildResult, { check }: RunFlags): void {
  const fresh = outputs.length - changes.length
  const parts = [
    ...(changes.length ? [`${counted(changes.length, 'file')} ${check ? 'stale' : 'written'}`] : []),
    ...(fresh ? [`${changes.length ? fresh : counted(fresh, 'file')} up to date`] : []),
    ...countDiagnostics(diagnostics),
  ]
  if (parts.length) say(`${parts.join(', ')}.${check && changes.length ? ' Run "typtych build".' : ''}`)
}
