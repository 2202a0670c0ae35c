import type { RunTestsOptions } from '../../types/config.js'
import { hasErrors } from '../diagnostics/diagnostic.js'
import type { Tally } from '../doctest/tally.js'
import { type Plan, type PlanRunner, runPlan } from './plan.js'
import { readProject } from './project-plan.js'
import { NOTHING_TO_TEST, testStep } from './test-steps.js'

/** The plan of `typtych test`: the given sources, or else the config's `test` list, or else the usual files. */
export function testPlan({ sources, types, update, noCache, jobs }: RunTestsOptions, tally: Tally): Plan {
  const flags = { update, noCache, ...(types && { types }), ...(jobs && { jobs }) }
  return async (job, member) => {
    const project = await readProject(job, undefined, member)
    if (!project) return []
    const listed = sources?.length ? undefined : project.testStage(tally, flags)
    const setting = { documentary: project.entries.documentary, member, isOptional: !!member }
    return [listed ?? [testStep({ ...flags, sources }, setting, tally, false)]]
  }
}

/** Makes it an error if a whole run, in all its packages, tests no fence. */
export function findingSomething(tally: Tally, runner: PlanRunner = runPlan): PlanRunner {
  return async (...args) => {
    const result = await runner(...args)
    if (tally.fences || hasErrors(result.diagnostics)) return result
    return { ...result, diagnostics: [...result.diagnostics, NOTHING_TO_TEST] }
  }
}
