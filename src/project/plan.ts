import type { Location } from '../diagnostics/diagnostic.js'
import type { BuildResult, ChangeReport } from '../job/changes.js'
import { distinct, Job } from '../job/job.js'
import { type JobResult, type Output, STDOUT } from '../job/output.js'
import type { Workspace } from '../job/workspace.js'

/** One run of a tool, and the least that watch mode redoes. */
export interface Step {
  /** The same for as long as the step does the same work, and for no other step. */
  readonly key: string
  readonly run: (job: Job) => Promise<void> | void
  /** Its entry in the config, which is blamed for a problem that has no place of its own. */
  readonly location?: Location
}

/** Steps whose outputs are delivered together, before the next stage runs programs that may import them. */
export type Stage = readonly Step[]

/** Finds out what there is to do. Nothing is done if it reports an error. */
export type Plan = (job: Job) => Promise<readonly Stage[]> | readonly Stage[]

export interface PlanDriver {
  readonly run: (step: Step, workspace: Workspace) => Promise<JobResult>
  /** Writes or compares. */
  readonly deliver: (stage: Pick<JobResult, 'cwd' | 'outputs'>) => ChangeReport
}

export async function runStep({ run, location }: Omit<Step, 'key'>, workspace: Workspace): Promise<JobResult> {
  const job = new Job(workspace)
  await job.attemptAsync(() => run(job))
  const result = job.result()
  const place = location && { location, sourceLine: workspace.sourceLine(location) }
  return {
    ...result,
    diagnostics: result.diagnostics.map((diagnostic) =>
      diagnostic.location ? diagnostic : { ...diagnostic, ...place },
    ),
  }
}

/** Runs every step in one workspace, in which each reads the outputs of those before it, written or not. */
export async function runPlan(plan: Plan, workspace: Workspace, { run, deliver }: PlanDriver): Promise<BuildResult> {
  const { cwd } = workspace
  const planner = new Job(workspace)
  const stages = await planner.attemptAsync(() => plan(planner))
  const results = [planner.result()]
  const reports: ChangeReport[] = []
  for (const stage of stages && !planner.failed ? stages : []) {
    const first = results.length
    for (const step of stage) {
      const result = await run(step, workspace)
      for (const { path, text } of result.outputs) if (path !== STDOUT) workspace.overlay(path, text)
      results.push(result)
    }
    reports.push(deliver({ cwd, outputs: finalOutputs(results.slice(first)) }))
  }
  return {
    cwd,
    outputs: finalOutputs(results),
    diagnostics: distinct([...results, ...reports].flatMap(({ diagnostics }) => diagnostics)),
    inputs: [...new Set(results.flatMap(({ inputs }) => inputs))],
    changes: reports.flatMap(({ changes }) => changes),
  }
}

/** The last text of each file, so that one that several steps work on is written once. */
function finalOutputs(results: readonly JobResult[]): Output[] {
  const outputs = new Map<string | Output, Output>()
  for (const output of results.flatMap((result) => result.outputs)) {
    const key = output.path === STDOUT ? output : output.path
    const earlier = outputs.get(key)
    outputs.set(key, earlier && output.spliced ? splicedInto(earlier, output) : output)
  }
  return [...outputs.values()]
}

/** Text spliced into a new output is new too, and has that output's line ends, not the file's. */
function splicedInto(earlier: Output, { path, text, madeFrom = [] }: Output): Output {
  if (!earlier.spliced) return { path, text }
  return { path, text, spliced: true, madeFrom: earlier.madeFrom && [...earlier.madeFrom, ...madeFrom] }
}
