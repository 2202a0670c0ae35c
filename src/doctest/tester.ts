import path from 'node:path'
import { keptAsync } from '../cache/kept.js'
import type { Outcome } from '../fork/run/runnable.js'
import { type Run, Runner } from '../fork/runner.js'
import type { Job } from '../job/job.js'
import { groupBy } from '../js-utils/group-by.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { ownFile } from '../runtime/own-package.js'
import { contrast, indented } from './contrast.js'
import { explainCrash, explainMismatch, whyStopped } from './explain.js'
import { judge, type Mismatch } from './judge.js'
import type { PagePlan } from './plan-page.js'
import { REPORT_START, type Sighting } from './probe/protocol.js'
import { Scratch } from './scratch.js'
import type { FenceProgram } from './script/program.js'
import type { Tally } from './tally.js'
import { type Exchange, restateExchange, tidy } from './transcript.js'
import { type Correction, emitCorrections } from './update.js'
import { matchesText } from './wildcards.js'

export interface TesterOptions {
  readonly update?: boolean
  readonly types?: boolean
  readonly noCache?: boolean
  readonly jobs?: number
}

/** Runs the fences of some pages, reports their failures to a job, and counts its work in a tally. */
export class Tester {
  readonly #runner: Runner
  readonly #scratch: Scratch
  /** Fences that are alike share a run. */
  readonly #runs = new Map<string, Promise<Run>>()
  readonly #corrections: Correction[] = []

  constructor(
    private readonly job: Job,
    private readonly options: TesterOptions,
    private readonly tally: Tally,
  ) {
    this.#runner = new Runner(job.workspace, options)
    this.#scratch = new Scratch(job)
  }

  /** A page is the list of the files that join to make it. */
  async test(pages: readonly (readonly string[])[]): Promise<void> {
    const { job } = this
    const plans: PagePlan[] = []
    for (const files of pages) plans.push(...[(await job.attemptAsync(() => this.#plan(files))) ?? []].flat())
    for (const { passedOver } of plans) this.tally.passedOver += passedOver
    const programs = plans.flatMap((plan) => plan.programs)
    await Promise.all(programs.map((program) => job.attemptAsync(() => this.#testProgram(program), program.location)))
    // A command may rely on the files that an earlier one wrote, so they run in turn.
    for (const exchanges of plans.flatMap((plan) => plan.transcripts)) {
      this.tally.fences++
      for (const exchange of exchanges) await job.attemptAsync(() => this.#testExchange(exchange), exchange.location)
    }
    emitCorrections(job, this.#corrections)
    const typed = plans.flatMap((plan) => plan.typed)
    if (typed.length) (await import('./type-check/index.js')).checkTypes(job, typed)
  }

  #plan(files: readonly string[]): Promise<PagePlan> {
    const { types = false } = this.options
    // A failure quotes its line, also when the plan comes from the cache.
    for (const file of files) this.job.read(file)
    // Which names are global depends on the release of Node.js, and a program holds the path of the probe.
    const key = [`tests of ${files.join(' ')}`, types, process.version, ownFile('.')] as const
    return keptAsync(this.job, key, async (job) =>
      (await import('./plan-page.js')).planPage(job, files, this.#scratch.folder, types),
    )
  }

  async #testProgram(program: FenceProgram): Promise<void> {
    const { job, tally } = this
    const file = this.#scratch.saveProgram(program.text, program.extension)
    const { outcome, inputs, isCached } = await this.#run(program, file)
    for (const input of inputs) if (input !== file) job.dependOn(input)
    tally.fences += program.fences
    tally.cached += isCached ? program.fences : 0
    tally.expectations += program.expectations.reduce((count, { results }) => count + results.length, 0)
    const ran = { program, name: path.basename(file), cwd: job.workspace.cwd }
    const crash = explainCrash(outcome, ran)
    if (crash) job.error(...crash)
    // A crash is the reason that the results after it were not reached.
    for (const mismatch of mismatchesOf(program, outcome).filter(({ seen }) => seen.length || !crash)) {
      const corrections = this.options.update ? (await import('./restate.js')).restate(job, mismatch) : []
      if (corrections.length) this.#correct(corrections)
      else for (const failure of await explainMismatch(mismatch, ran)) job.error(...failure)
    }
  }

  #run(program: FenceProgram, file: string): Promise<Run> {
    const { location, timeoutSeconds, noCache } = program
    const run =
      this.#runs.get(file) ??
      this.#runner.run(
        { kind: 'node', file, args: [], plain: false, env: {}, answers: [] },
        {
          label: `${location.file}:${location.line}`,
          fresh: noCache || this.options.noCache,
          timeoutSeconds,
          isSound: (outcome) => !mismatchesOf(program, outcome).length,
        },
      )
    this.#runs.set(file, run)
    return run
  }

  async #testExchange(exchange: Exchange): Promise<void> {
    const { command, output, status, location, timeoutSeconds } = exchange
    // One pipe for both streams keeps their lines in the order that a terminal shows.
    const line = process.platform === 'win32' ? `(${command}) 2>&1` : `exec 2>&1\n${command}`
    const env = { PATH: this.#scratch.pathWithCommands() }
    const { outcome } = await this.#runner.run(
      { kind: 'shell', line, env, answers: [] },
      { label: command, timeoutSeconds },
    )
    this.tally.expectations++
    const [cause, hint] = whyStopped(outcome, timeoutSeconds) ?? []
    if (cause) return this.job.error(`This command ${cause}`, location, hint)
    const printed = tidy(outcome.stdout + outcome.stderr)
    if (outcome.status === status && matchesText(output, printed)) return
    const correction = this.options.update && restateExchange(exchange, outcome)
    if (correction) return this.#correct([correction])
    if (outcome.status === status) return this.job.error(await contrast('The output is', output, printed), location)
    const message = `This command exited with status ${outcome.status}, not ${status}`
    const advice = outcome.status ? `If that is meant, put the line "? ${outcome.status}" below its output.` : undefined
    this.job.error(`${message}${printed ? `:\n${indented(printed.split('\n'))}` : '.'}`, location, advice)
  }

  #correct(corrections: readonly Correction[]): void {
    this.#corrections.push(...corrections)
    this.tally.updated += corrections.length
  }
}

function mismatchesOf({ expectations }: FenceProgram, { stdout }: Outcome): Mismatch[] {
  const [report = ''] = stdout.slice(stdout.lastIndexOf(REPORT_START) + REPORT_START.length).split('\n', 1)
  const sightings: Sighting[] = (stdout.includes(REPORT_START) && orUndefined(() => JSON.parse(report))) || []
  const byId = groupBy(sightings, ({ id }) => id)
  return expectations.flatMap((expectation, id) => judge(expectation, byId.get(id) ?? []) ?? [])
}
