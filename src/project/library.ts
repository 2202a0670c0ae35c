import type { BuildOptions, RunOptions } from '../../types/config.js'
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
  return runOnce(projectPlan(config), new Workspace(options), !write, runner)
}

export async function model(schemas: readonly string[] | undefined, options: RunOptions): Promise<ModelResult> {
  const { readModel } = await import('../tools/read-model.js')
  const job = new Job(new Workspace(options))
  const read = (await job.attemptAsync(() => readModel(job, schemas))) ?? modelOf([])
  const { diagnostics, inputs } = job.result()
  return { model: read, diagnostics, inputs }
}
