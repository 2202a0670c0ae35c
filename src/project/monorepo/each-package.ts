import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.js'
import type { BuildResult } from '../../job/changes.js'
import { distinct, Job } from '../../job/job.js'
import type { Workspace } from '../../job/workspace.js'
import { type MonorepoPackage, type PlanDriver, type PlanRunner, runPlan, survive } from '../plan.js'
import { enterFolder } from './enter-folder.js'
import { fromRoot } from './from-root.js'
import { listPackages } from './list-packages.js'

const NOTHING_TO_DO: Diagnostic = {
  severity: 'error',
  message: 'There is nothing to build in any package of this monorepo.',
  hint: 'Run "typtych init" in the folder of a package.',
}

export interface MonorepoOptions {
  /** Whether the process itself enters each package's folder. A command may do that, and the library must not. */
  readonly changesFolder?: boolean
}

/** Does some work in each package of a monorepo, in turn, and joins the results with their paths from the root. */
export async function inEachPackage(
  root: Workspace,
  work: (workspace: Workspace, member: MonorepoPackage) => Promise<BuildResult>,
  { changesFolder }: MonorepoOptions = {},
): Promise<BuildResult> {
  const lister = new Job(root)
  const packages = (await survive(lister, listPackages)) ?? []
  const results: BuildResult[] = [{ ...lister.result(), changes: [] }]
  for (const member of packages) {
    const workspace = root.within(member.folder)
    const leave = changesFolder ? enterFolder(workspace.cwd) : undefined
    results.push(fromRoot(await work(workspace, member).finally(leave), root))
  }
  return {
    cwd: root.cwd,
    outputs: results.flatMap(({ outputs }) => outputs),
    diagnostics: distinct(results.flatMap(({ diagnostics }) => diagnostics)),
    inputs: [...new Set(results.flatMap(({ inputs }) => inputs))],
    changes: results.flatMap(({ changes }) => changes),
  }
}

/** Runs a plan in each package. One with nothing to do is passed over, but it is an error if all of them are. */
export function monorepoRunner(options?: MonorepoOptions): PlanRunner {
  return async (plan, root, driver) => {
    let isIdle = true
    const run: PlanDriver['run'] = (step, workspace) => {
      isIdle = false
      return driver.run({ ...step, run: (job) => survive(job, step.run) }, workspace)
    }
    const runIn = (workspace: Workspace, member: MonorepoPackage): Promise<BuildResult> =>
      runPlan(async (job) => (await survive(job, () => plan(job, member))) ?? [], workspace, { ...driver, run })
    const result = await inEachPackage(root, runIn, options)
    if (!isIdle || hasErrors(result.diagnostics)) return result
    return { ...result, diagnostics: [...result.diagnostics, NOTHING_TO_DO] }
  }
}
