import type { RunTestsOptions } from '../../../types/config.js'
import { countDiagnostics } from '../../diagnostics/diagnostic.js'
import { describeTally, emptyTally } from '../../doctest/tally.js'
import { findingSomething, testPlan } from '../../project/test-plan.js'
import { say } from '../report.js'
import { runPlanCommand } from '../run-command.js'
import { runnerFor } from '../workspaces.js'

export async function test(options: RunTestsOptions): Promise<void> {
  const tally = emptyTally()
  return runPlanCommand('typtych', { strict: options.strict }, testPlan(options, tally), {
    runner: findingSomething(tally, await runnerFor(options)),
    afterRun: ({ diagnostics }) => say(`${[...describeTally(tally), ...countDiagnostics(diagnostics)].join(', ')}.`),
  })
}
