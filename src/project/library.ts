import type { BuildOptions, RunOptions } from '../../types/config.js'
import { type ModelResult, modelOf } from '../model/model.js'
import { type BuildResult, compareOutputs, writeOutputs } from '../source/changes.js'
import { Job } from '../source/job.js'
import type { JobResult } from '../source/output.js'
import { Workspace } from '../source/workspace.js'
import { type Plan, runPlan, runStep } from './plan.js'
import { type OptionsOf, runTool, type Tool } from './tools.js'

export function run<T extends Tool>(tool: T, options: OptionsOf<T> & RunOptions): Promise<JobResult> {
  return runStep({ run: (job) => runTool(job, tool, options) }, new Workspace(options))
}

export async function build({ config, write, ...options }: BuildOptions): Promise<BuildResult> {
  const { readProject, stagesOf } = await import('./project-plan.js')
  const plan: Plan = async (job) => stagesOf(job, await readProject(job, config))
  return runPlan(plan, new Workspace(options), { run: runStep, deliver: write ? writeOutputs : compareOutputs })
}

export async function model(schemas: readonly string[] | undefined, options: RunOptions): Promise<ModelResult> {
  const { readModel } = await import('../jobs/read-model.js')
  const job = new Job(new Workspace(options))
  const read = job.attempt(() => readModel(job, schemas)) ?? modelOf([])
  const { diagnostics, inputs } = job.result()
  return { model: read, diagnostics, inputs }
}
