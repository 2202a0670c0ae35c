import { describeFailure, type Location, UsageError } from '../diagnostics/diagnostic.js'
import type { BuildResult, ChangeReport } from '../job/changes.js'
import { distinct, Job } from '../job/job.js'
import { type JobResult, type Output, STDOUT } from '../job/output.js'
import type { Workspace } from '../job/workspace.js'

/** One run of a tool. Watch mode redoes a step whole or not at all. */
export interface Step {
  /** Names the step's work, so that watch mode can find its result from the run before. */
  readonly key: string
  readonly run: (job: Job) => Promise<void> | void
  /** The step's entry in the config, which is blamed for a problem that has no place of its own. */
  readonly location?: Location
  readonly makesPages?: boolean
}

/** Steps whose outputs are delivered together, before the next stage runs programs that may import them. */
export type Stage = readonly Step[]

/** One of the packages that `--workspaces` goes through. */
export interface MonorepoPackage {
  /** Its folder from the root of the monorepo, or `.` for the root itself. */
  readonly folder: string
  /** The folders of the packages inside it, from its own. Their files are not its to build. */
  readonly nested: readonly string[]
}

/** Whether a file belongs to a package that lies inside the one in hand. */
export function isInNestedPackage(file: string, member: MonorepoPackage | undefined): boolean {
  return !!member?.nested.some((folder) => file.startsWith(`${folder}/`))
}

/** Finds out what there is to do in the job's folder. Nothing is done there if it reports an error. */
export type Plan = (job: Job, member?: MonorepoPackage) => Promise<readonly Stage[]> | readonly Stage[]

export interface PlanDriver {
  readonly run: (step: Step, workspace: Workspace) => Promise<JobResult>
  /** Writes the outputs of a stage, or compares them with their files. */
  readonly deliver: (stage: Pick<JobResult, 'cwd' | 'outputs'>) => ChangeReport
}

/** `runPlan`, or a function that calls it for each package of a monorepo. */
export type PlanRunner = typeof runPlan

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

/** Joins two outputs for one file. If the earlier made the file anew, the result does not count as spliced either. */
function splicedInto(earlier: Output, { path, text, madeFrom = [] }: Output): Output {
  if (!earlier.spliced) return { path, text }
  return { path, text, spliced: true, madeFrom: earlier.madeFrom && [...earlier.madeFrom, ...madeFrom] }
}

/** Makes a crash an error of the job, so that a watch or the other packages go on. The job keeps its inputs. */
export async function survive<T>(job: Job, work: (job: Job) => Promise<T> | T): Promise<T | undefined> {
  try {
    return await job.attemptAsync(() => work(job))
  } catch (error) {
    if (error instanceof UsageError) throw error
    job.error(describeFailure(error))
    return undefined
  }
}
