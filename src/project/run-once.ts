import path from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic.js'
import { type BuildResult, compareOutputs, writeOutputs } from '../job/changes.js'
import type { JobResult } from '../job/output.js'
import type { Workspace } from '../job/workspace.js'
import { type Plan, type PlanDriver, runPlan, runStep } from './plan.js'

/** Runs a plan, and writes its outputs or, with `check`, compares them. */
export function runOnce(plan: Plan, workspace: Workspace, check = false, runner = runPlan): Promise<BuildResult> {
  return runner(plan, workspace, check ? checker() : { run: runStep, deliver: writeOutputs })
}

/** Compares outputs with their files. It warns of a step that used a stale file, which a build would have replaced. */
function checker(): PlanDriver {
  const stale = new Set<string>()
  return {
    async run(step, workspace) {
      const result = await runStep(step, workspace)
      const used = result.inputs.flatMap((input) => (stale.has(input) ? workspace.relative(input) : []))
      return used.length ? { ...result, diagnostics: [...result.diagnostics, madeFromStale(result, used)] } : result
    },
    deliver(stage) {
      const report = compareOutputs(stage)
      for (const change of report.changes) stale.add(path.resolve(stage.cwd, change.path))
      return report
    },
  }
}

function madeFromStale({ outputs }: JobResult, files: readonly string[]): Diagnostic {
  const [page = 'A page', ...others] = outputs.map((output) => output.path).filter((file) => /\.md$/i.test(file))
  return {
    severity: 'warning',
    message: `${others.length ? 'A page' : page} depends on the stale ${files.join(' and ')}.`,
    hint: 'Examples run on the files as they are on disk, so a build may give another result than this check.',
  }
}
