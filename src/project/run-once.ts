import path from 'node:path'
import { type BuildResult, compareOutputs, writeOutputs } from '../source/changes.js'
import type { Diagnostic } from '../source/diagnostic.js'
import { Job } from '../source/job.js'
import type { JobResult, Output } from '../source/output.js'
import { Workspace } from '../source/workspace.js'
import { type Plan, type Runner, runPlan, runStep } from './plan.js'

/** Runs a plan, and writes its outputs or, with `check`, compares them. */
export function runOnce(plan: Plan, workspace: Workspace, check = false): Promise<BuildResult> {
  return runPlan(plan, workspace, check ? checker() : writer())
}

/** Writes all but the files that were saved after they were read, which would lose that edit. */
function writer(): Runner {
  const read = new Map<string, string | undefined>()
  const wasSaved = (cwd: string, output: Output): boolean => {
    const text = read.get(output.path)
    return !!output.spliced && text !== undefined && textOf(new Workspace({ cwd }), output.path) !== text
  }
  return {
    async run(step, workspace) {
      const result = await runStep(step, workspace)
      for (const { path: file, spliced } of result.outputs) {
        if (spliced && !read.has(file)) read.set(file, textOf(workspace, file))
      }
      return result
    },
    deliver({ cwd, outputs }) {
      const saved = outputs.filter((output) => wasSaved(cwd, output))
      read.clear()
      const { changes, diagnostics } = writeOutputs({
        cwd,
        outputs: outputs.filter((output) => !saved.includes(output)),
      })
      return { changes, diagnostics: [...diagnostics, ...saved.map(savedMeanwhile)] }
    },
  }
}

function textOf(workspace: Workspace, file: string): string | undefined {
  const job = new Job(workspace)
  return job.attempt(() => job.read(file).text)
}

function savedMeanwhile({ path: file }: Output): Diagnostic {
  return { severity: 'error', message: `${file} changed during the run, and is left as it is.`, hint: 'Run again.' }
}

/** Compares, and says where a later stage was made from a file that a build would have written first. */
function checker(): Runner {
  const stale = new Map<string, string>()
  return {
    async run(step, workspace) {
      const result = await runStep(step, workspace)
      const used = result.inputs.flatMap((input) => stale.get(input) ?? [])
      return used.length ? { ...result, diagnostics: [...result.diagnostics, madeFromStale(result, used)] } : result
    },
    deliver(stage) {
      const report = compareOutputs(stage)
      for (const change of report.changes) stale.set(path.resolve(stage.cwd, change.path), change.path)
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
