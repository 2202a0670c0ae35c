import path from 'node:path'
import { hasErrors } from '../../diagnostics/diagnostic.js'
import { MARKDOWN_FILE, PAGE_FILE, SCRIPT_NAMES, XML_FILE } from '../../disk/file-kinds.js'
import { foldersUpFrom } from '../../disk/paths.js'
import type { BuildResult, ChangeReport } from '../../job/changes.js'
import type { JobResult, Output } from '../../job/output.js'
import { Workspace, type WorkspaceOptions } from '../../job/workspace.js'
import { type Plan, type PlanDriver, type PlanRunner, runPlan, runStep, type Step, survive } from '../plan.js'
import { Ledger } from './ledger.js'
import { untilChanged } from './until-changed.js'

/** Files that people edit all day, as against the data that an example may write for itself. */
const SOURCE_KINDS = [SCRIPT_NAMES, MARKDOWN_FILE, PAGE_FILE, XML_FILE, /\.hbs$/i]

export interface WatchOptions extends Omit<WorkspaceOptions, 'onInput'> {
  readonly deliver: PlanDriver['deliver']
  readonly runner?: PlanRunner
  readonly signal?: AbortSignal
}

/** Runs a plan, and again whenever what it read changes. Steps whose own inputs are as they were are not redone. */
export async function* watchPlan(
  plan: Plan,
  { deliver, runner = runPlan, signal, ...options }: WatchOptions,
): AsyncGenerator<BuildResult> {
  const ledger = new Ledger()
  const survivingPlan: Plan = async (job, member) => (await survive(job, () => plan(job, member))) ?? []
  let last: Pass | undefined
  let changedMeanwhile: string[] = []
  while (!signal?.aborted) {
    const workspace = new Workspace({ ...options, onInput: (file) => ledger.note(file) })
    const pass: Pass = new Pass(ledger, deliver, last?.results)
    const result = await runner(survivingPlan, workspace, pass)
    last = pass
    ledger.keepOnly(result.inputs)
    // Data that changes during two runs in a row is an example's own doing, and would keep the build going for ever.
    ledger.accept(changedMeanwhile.filter((file) => !SOURCE_KINDS.some((kind) => kind.test(file))))
    changedMeanwhile = ledger.changed()
    yield result
    await untilChanged(ledger, workspace.cwd, signal)
  }
}

/** One run of the plan. It reuses each result of the run before whose inputs have not changed. */
class Pass implements PlanDriver {
  readonly results = new Map<string, JobResult>()
  readonly #changed: Set<string>

  constructor(
    private readonly ledger: Ledger,
    private readonly deliverOutputs: PlanDriver['deliver'],
    private readonly earlier?: ReadonlyMap<string, JobResult>,
  ) {
    this.#changed = new Set(ledger.accept())
  }

  readonly run = async (step: Step, workspace: Workspace): Promise<JobResult> => {
    // The packages of a monorepo may have steps that are alike but for their folder.
    const key = `${workspace.cwd} ${step.key}`
    const old = this.earlier?.get(key)
    const isGood = old && !hasErrors(old.diagnostics) && !old.inputs.some((file) => this.#changed.has(file))
    const result = isGood ? old : await runStep({ ...step, run: (job) => survive(job, step.run) }, workspace)
    const oldTexts = new Map(old?.outputs.map((output) => [output.path, output.text]))
    for (const output of result.outputs) {
      if (output.text !== oldTexts.get(output.path)) this.#changed.add(workspace.resolve(output.path))
    }
    this.results.set(key, result)
    return result
  }

  readonly deliver = ({ cwd, outputs }: Pick<JobResult, 'cwd' | 'outputs'>): ChangeReport => {
    // A file that was saved after it was read would lose that edit. The next run, which is now due, will write it.
    const safe = outputs.filter((output) => !this.ledger.changed([path.resolve(cwd, output.path)]).length)
    const report = this.deliverOutputs({ cwd, outputs: safe })
    const touched = report.changes.flatMap((change) => {
      const file = path.resolve(cwd, change.path)
      return change.before === undefined ? foldersUpFrom(file) : [file]
    })
    for (const file of this.ledger.accept(touched)) this.#changed.add(file)
    this.#forgetOvertaken(cwd, outputs)
    return report
  }

  /**
   * Drops the result of a step whose file a later step went on to change. If it were reused and the later step failed,
   * the older text would be written over that change.
   */
  #forgetOvertaken(cwd: string, outputs: readonly Output[]): void {
    const texts = new Map(outputs.map((output) => [output.path, output.text]))
    const isOvertaken = ({ path, text, spliced }: Output): boolean => !!spliced && (texts.get(path) ?? text) !== text
    for (const [key, result] of this.results)
      if (result.cwd === cwd && result.outputs.some(isOvertaken)) this.results.delete(key)
  }
}
