import type { BuildResult } from '../../job/changes.js'
import type { Job } from '../../job/job.js'
import { Workspace } from '../../job/workspace.js'
import { warnOfIgnored } from '../../project/init/ignored-files.js'
import { type InitResult, initJob } from '../../project/init/init.js'
import { runStep } from '../../project/plan.js'
import { projectPlan } from '../../project/project-plan.js'
import { printDiagnostics, say } from '../report.js'
import { type RunFlags, runCommand, runPlanCommand } from '../run-command.js'
import { summarise } from './build.js'

const TEST_ADVICE = '"npx typtych test" would run the examples in the README that state a result. "init" ran none.'

export async function init(flags: RunFlags): Promise<void> {
  let result: InitResult = { isSafeToBuild: false }
  const written: string[] = []
  const note = ({ changes }: BuildResult): void => {
    written.push(...changes.map(({ path }) => path))
  }
  const start = async (job: Job): Promise<void> => {
    result = await initJob(job)
  }
  await runCommand('typtych', flags, start, { afterRun: note })
  if (process.exitCode) return
  if (!written.length) say('This package is set up already.')
  if (result.isSafeToBuild) {
    say('\nThe first build:')
    await runPlanCommand('typtych', flags, projectPlan(), {
      afterRun(build) {
        note(build)
        summarise(build, flags)
      },
    })
  }
  printDiagnostics((await runStep({ run: (job) => warnOfIgnored(job, written) }, new Workspace())).diagnostics)
  const next = result.isSafeToBuild
    ? '"npx typtych watch --serve" previews the README.'
    : '"npx typtych check" shows what "npx typtych build" would change.'
  say([`${result.isSafeToBuild ? '\n' : ''}Next: ${next}`, ...(result.advice ?? []), TEST_ADVICE].join('\n'))
}
