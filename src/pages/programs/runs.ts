import { commandLine, type Outcome, type Runnable, type StreamName } from '../../fork/run/runnable.js'
import { type Run, Runner } from '../../fork/runner.js'
import type { Build, Page } from '../build.js'
import type { Call } from '../call.js'
import { checkOutcome } from './check-outcome.js'

/** What one marker asks of a program. */
export interface RunRequest {
  readonly runnable: Runnable
  /** The stream that the marker puts on the page, if any. */
  readonly shows?: StreamName
  readonly noCache?: boolean
  readonly timeoutSeconds?: number
  /** The exit status that the marker asserts. */
  readonly exit?: number
}

/** The markers that ask for the same program, and their one run. */
interface SharedRun {
  readonly requests: (RunRequest & { readonly page: Page })[]
  run?: Promise<Run>
}

/** The runs of a build. Markers `ask` as they are prepared, so a run knows what is wanted of it before it starts. */
export class Runs {
  readonly #runs = new Map<string, SharedRun>()
  readonly #build: Build
  readonly #runner: Runner

  private constructor(build: Build) {
    this.#build = build
    this.#runner = new Runner(build.job.workspace, build.options)
  }

  static readonly #create = (build: Build): Runs => new Runs(build)

  static of(call: Call): Runs {
    return call.build.shared(Runs.#create)
  }

  ask<Request extends RunRequest>(call: Call, request: Request): Request {
    this.#sharedBy(request).requests.push({ ...request, page: call.page })
    return request
  }

  /** Throws an `InputError` if the run failed in a way that the page does not show or expect. */
  async outcome(call: Call, request: RunRequest): Promise<Outcome> {
    const shared = this.#sharedBy(request)
    const timeouts = shared.requests.flatMap(({ timeoutSeconds }) => timeoutSeconds ?? [])
    const timeoutSeconds = timeouts.length ? Math.max(...timeouts) : undefined
    shared.run ??= this.#runner.run(request.runnable, {
      fresh: this.#build.options.noCache || shared.requests.some(({ noCache }) => noCache),
      expectedStatus: shared.requests.find(({ exit }) => exit !== undefined)?.exit,
      timeoutSeconds,
    })
    const { outcome, inputs } = await shared.run
    for (const input of inputs) call.job.dependOn(input)
    const name = commandLine(request.runnable)
    const showsStderr = shared.requests.some(({ page, shows }) => page === call.page && shows === 'stderr')
    checkOutcome(outcome, { name, exit: request.exit, showsStderr, timeoutSeconds, cwd: call.job.workspace.cwd })
    if (outcome.unanswered !== undefined) {
      call.job.warn(`${name} showed no prompt that matches /${outcome.unanswered}/.`, call.location)
    }
    return outcome
  }

  #sharedBy({ runnable }: RunRequest): SharedRun {
    const key = JSON.stringify(runnable)
    const shared = this.#runs.get(key) ?? { requests: [] }
    this.#runs.set(key, shared)
    return shared
  }
}
