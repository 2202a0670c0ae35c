import type { BuildOptions, RunOptions, RunTestsOptions } from '../../types/config.js'
import type { DiffOptions } from '../../types/diff.js'
import type { DiffResult } from '../diff/report.js'
import { emptyTally, type TestResult } from '../doctest/tally.js'
import type { BuildResult } from '../job/changes.js'
import { Job } from '../job/job.js'
import type { JobResult } from '../job/output.js'
import { Workspace } from '../job/workspace.js'
import { type ModelResult, modelOf } from '../model/model.js'
import { runStep } from './plan.js'
import { runOnce } from './run-once.js'
import { type OptionsOf, runTool, type Tool } from './tools.js'

export function run<T extends Tool>(tool: T, options: OptionsOf<T> & RunOptions): Promise<JobResult> {
  return runStep({ run: (job) => runTool(job, tool, options) }, new Workspace(options))
}

export async function build({ config, write, workspaces, ...options }: BuildOptions): Promise<BuildResult> {
  const { projectPlan } = await import('./project-plan.js')
  const runner = workspaces ? (await import('./monorepo/each-package.js')).monorepoRunner() : undefined
  return runOnce(projectPlan(config, write ? undefined : emptyTally(), !write), new Workspace(options), !write, runner)
}

export async function test(options: RunTestsOptions): Promise<TestResult> {
  const { findingSomething, testPlan } = await import('./test-plan.js')
  const runner = options.workspaces ? (await import('./monorepo/each-package.js')).monorepoRunner() : undefined
  const tally = emptyTally()
  const driver = { run: runStep, deliver: () => ({ changes: [], diagnostics: [] }) }
  const { changes, ...result } = await findingSomething(tally, runner)(
    testPlan(options, tally),
    new Workspace(options),
    driver,
  )
  return { ...result, tally }
}

export async function model(schemas: readonly string[] | undefined, options: RunOptions): Promise<ModelResult> {
  const { readModel } = await import('../tools/read-model.js')
  const job = new Job(new Workspace(options))
  const read = (await job.attemptAsync(() => readModel(job, schemas))) ?? modelOf([])
  const { diagnostics, inputs } = job.result()
  return { model: read, diagnostics, inputs }
}

export async function diff(options: DiffOptions & RunOptions): Promise<DiffResult> {
  return (await import('./diff/run-diff.js')).runDiff(new Workspace(options), options)
}
