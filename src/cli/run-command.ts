import { describeFailure, hasErrors, UsageError } from '../diagnostics/diagnostic.js'
import { type BuildResult, compareOutputs, writeOutputs } from '../job/changes.js'
import { STDOUT } from '../job/output.js'
import { Workspace } from '../job/workspace.js'
import { type Plan, type PlanRunner, runStep, type Step } from '../project/plan.js'
import { runOnce } from '../project/run-once.js'
import { showProgress } from './progress.js'
import { printDiagnostics, printStale, say } from './report.js'
import { writeOutput } from './streams.js'

const EXIT = { ok: 0, problem: 1, usage: 2 } as const

/** The flags that every command has. */
export interface RunFlags {
  readonly check?: boolean
  readonly strict?: boolean
  readonly watch?: boolean
}

export interface RunHooks {
  /** Takes the place of `runPlan`, as for `--workspaces`. */
  readonly runner?: PlanRunner
  /** Called after every run, once its diagnostics and changes are printed. */
  readonly afterRun?: (result: BuildResult) => Promise<void> | void
  /** Called after each run that wrote its outputs with no error. An `InputError` that it throws is printed. */
  readonly afterSuccess?: (result: BuildResult) => Promise<void> | void
}

/** Runs a command's job, delivers its outputs, and sets the exit status. */
export function runCommand(program: string, flags: RunFlags, run: Step['run'], hooks?: RunHooks): Promise<void> {
  return runPlanCommand(program, flags, () => [[{ key: program, run }]], hooks)
}

/** As `runCommand`, for a command of several steps. */
export async function runPlanCommand(
  program: string,
  flags: RunFlags,
  plan: Plan,
  hooks: RunHooks = {},
): Promise<void> {
  // Users' components run in this process. If one of them ends it early, a check must not seem to pass.
  const failEarlyExit = (): void => {
    say(`${program}: the process ended before its work did. Does a component call process.exit()?`)
    process.exitCode ||= EXIT.problem
  }
  if (!flags.watch) process.once('exit', failEarlyExit)
  try {
    for await (const result of await runsOf(plan, flags, hooks.runner)) {
      await printResult(result, flags)
      await hooks.afterRun?.(result)
      process.exitCode = (await conclude(result, flags, hooks)) ? EXIT.ok : EXIT.problem
      if (flags.watch) say('Watching for changes.')
    }
  } catch (error) {
    process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.problem
    say(`${program}: ${describeFailure(error)}`)
  }
  process.off('exit', failEarlyExit)
  const status = process.exitCode
  process.once('exit', () => {
    process.exitCode ||= status
  })
  // Exiting at once saves the time that Node.js would spend on freeing its heap.
  process.once('beforeExit', () => process.exit())
}

async function runsOf(
  plan: Plan,
  { check, strict, watch }: RunFlags,
  runner?: PlanRunner,
): Promise<AsyncIterable<BuildResult> | [BuildResult]> {
  const options = { strict, onProgress: showProgress }
  if (!watch) return [await runOnce(plan, new Workspace(options), check, runner)]
  const { watchPlan } = await import('../project/watch/watch-plan.js')
  return watchPlan(plan, { ...options, runner, deliver: check ? compareOutputs : writeOutputs })
}

async function printResult({ diagnostics, changes, outputs }: BuildResult, { check }: RunFlags): Promise<void> {
  printDiagnostics(diagnostics)
  if (check) for (const change of changes) await printStale(change)
  else if (changes.length) say(changes.map(({ path }) => `Wrote ${path}`).join('\n'))
  for (const { path, text } of outputs) {
    if (path !== STDOUT) continue
    // If this passed, a command in CI that lacks its `-o` would check nothing, and nobody would notice.
    if (check) throw new UsageError('--check has no file to compare. Name the output with -o.')
    writeOutput(text)
  }
}

/** Does what follows a successful run, and says whether all went well. */
async function conclude(result: BuildResult, { check }: RunFlags, { afterSuccess }: RunHooks): Promise<boolean> {
  if (hasErrors(result.diagnostics)) return false
  if (check) return !result.changes.length
  const { diagnostics } = await runStep({ run: () => afterSuccess?.(result) }, new Workspace())
  printDiagnostics(diagnostics)
  return !hasErrors(diagnostics)
}
