import { countDiagnostics } from '../../diagnostics/diagnostic.js'
import { describeTally, emptyTally, type Tally } from '../../doctest/tally.js'
import type { BuildResult } from '../../job/changes.js'
import { projectPlan } from '../../project/project-plan.js'
import { counted } from '../../text/text.js'
import { say } from '../report.js'
import { runPlanCommand } from '../run-command.js'
import { type ProjectFlags, runnerFor } from '../workspaces.js'

/** `typtych build`, and with `check`, `typtych check`. */
export async function build(flags: ProjectFlags): Promise<void> {
  const tally = flags.check || flags.watch ? emptyTally() : undefined
  return runPlanCommand('typtych', flags, projectPlan(undefined, tally, flags.check), {
    runner: await runnerFor(flags),
    afterRun: (result) => summarise(result, flags, tally),
  })
}

/** Prints a line such as `1 file written, 3 up to date, 2 warnings.` */
export function summarise(
  { outputs, changes, diagnostics }: BuildResult,
  { check, workspaces }: ProjectFlags,
  tally?: Tally,
): void {
  // While one file is stale, a check cannot vouch for the pages whose examples use it.
  const fresh = check && changes.length ? 0 : outputs.length - changes.length
  const parts = [
    ...(changes.length ? [`${counted(changes.length, 'file')} ${check ? 'stale' : 'written'}`] : []),
    ...(fresh ? [`${changes.length ? fresh : counted(fresh, 'file')} up to date`] : []),
    ...(tally?.fences ? describeTally(tally) : []),
    ...countDiagnostics(diagnostics),
  ]
  // The next run of a watch counts from nothing.
  if (tally) Object.assign(tally, emptyTally())
  const advice = check && changes.length ? ` Run "typtych build${workspaces ? ' --workspaces' : ''}".` : ''
  if (parts.length) say(`${parts.join(', ')}.${advice}`)
}
