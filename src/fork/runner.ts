import path from 'node:path'
import { type Fact, MISSING } from '../cache/facts.js'
import { LIMITS } from '../diagnostics/limits.js'
import { isInstalled } from '../disk/paths.js'
import type { Workspace } from '../job/workspace.js'
import { Slots } from '../js-utils/slots.js'
import { coreCount } from '../runtime/on-demand.js'
import { RunCache } from './cache/run-cache.js'
import { readNodeOptions, whyUnrecordable } from './record/node-flags.js'
import type { Recording } from './record/read-journal.js'
import { variableOf, withVariables } from './run/environment.js'
import { type Maker, madeBy, Rivals } from './run/rivals.js'
import { commandLine, type Environment, type Outcome, type Runnable } from './run/runnable.js'

/** Examples often wait for timers and servers, so even a small machine runs many at once. */
const FEWEST_JOBS = 12

interface RunnerOptions {
  readonly jobs?: number
  readonly debug?: (message: string) => void
}

export interface RunOptions {
  /** Whether to run the program even if the cache has its outcome. */
  readonly fresh?: boolean
  readonly timeoutSeconds?: number
  /** An exit status other than 0 that is meant, and so may be cached. */
  readonly expectedStatus?: number
  /** Whether an outcome with the right status is also right in the caller's eyes. One that is not is never cached. */
  readonly isSound?: (outcome: Outcome) => boolean
  /** What progress and debugging call the program, in place of its command line. */
  readonly label?: string
}

export interface Run {
  readonly outcome: Outcome
  /** The absolute paths whose change should start a new build. */
  readonly inputs: readonly string[]
  readonly isCached?: boolean
}

interface Execution extends Maker {
  readonly run: Run
}

/** Runs the programs of one build, side by side and through the cache. */
export class Runner {
  readonly #workspace: Workspace
  readonly #cache: RunCache
  readonly #jobs: RunnerOptions['jobs']
  #slots?: Slots
  readonly #started: Promise<Run>[] = []
  /** The first run of each program, which may yet be repeated. */
  readonly #attempts: Promise<unknown>[] = []
  readonly #rivals = new Rivals()
  readonly #debug: RunnerOptions['debug']

  constructor(workspace: Workspace, { jobs, debug }: RunnerOptions = {}) {
    this.#workspace = workspace
    this.#cache = new RunCache(workspace.cwd)
    this.#jobs = jobs
    this.#debug = debug
  }

  /** Throws an `InputError` if the program cannot be started. */
  async run(runnable: Runnable, options: RunOptions = {}): Promise<Run> {
    if (this.#workspace.isInert) throw new Error('An inert workspace runs no program.')
    const env = withVariables(process.env, runnable.env)
    const key = JSON.stringify(runnable)
    const label = options.label ?? commandLine(runnable)
    let cached = options.fresh ? undefined : this.#cache.find(key, env)
    if (cached && this.#started.length) {
      // An earlier program may be about to write a file that this one reads.
      await Promise.allSettled(this.#started)
      cached = this.#cache.find(key, env)
    }
    if (cached) {
      this.#debug?.(`${label} is cached`)
      return { outcome: cached.outcome, inputs: this.#worthWatching(cached.facts), isCached: true }
    }
    this.#slots ??= new Slots(Math.max(1, this.#jobs ?? Math.max(FEWEST_JOBS, coreCount())))
    const start = () => this.#workspace.track(label, () => this.#execute(runnable, env, options))
    const run = this.#runUndisturbed(this.#slots, label, start)
    this.#started.push(run)
    return run
  }

  /** Runs a program beside the others. If it shared a scratch file with one, it is run again in its turn. */
  async #runUndisturbed(slots: Slots, label: string, start: () => Promise<Execution>): Promise<Run> {
    const turn = this.#started.length
    const attempt = slots.use(() => this.#rivals.watch(label, start))
    this.#attempts.push(attempt)
    const { result, rivalry } = await attempt
    if (!result.made.length) return result.run
    await Promise.allSettled(this.#attempts)
    const rival = rivalry()
    if (!rival) return result.run
    const file = path.relative(this.#workspace.cwd, rival.file)
    this.#debug?.(`${label} and ${rival.label} both wrote ${file}, so they run again one at a time`)
    await Promise.allSettled(this.#started.slice(0, turn))
    return (await slots.use(start)).run
  }

  async #execute(runnable: Runnable, env: Environment, options: RunOptions): Promise<Execution> {
    const { timeoutSeconds = LIMITS.runSeconds, expectedStatus = 0, isSound, label = commandLine(runnable) } = options
    const { execute } = await import('./run/execute.js')
    const [key, cache] = [JSON.stringify(runnable), this.#cache]
    this.#debug?.(`Running ${label}`)
    if (runnable.kind === 'node') cache.beforeRun(key)
    const { outcome, recording } = await execute(runnable, { workspace: this.#workspace, cache, env, timeoutSeconds })
    cache.forgetChecks()
    const refusal =
      whyUnseen(runnable, env) ??
      whyFailed(outcome, expectedStatus) ??
      (isSound?.(outcome) === false ? 'its result is wrong' : undefined) ??
      this.#keep(key, env, outcome, recording)
    if (refusal) this.#debug?.(`${label} cannot be cached: ${refusal}`)
    if (!recording) return { run: { outcome, inputs: [] }, made: [] }
    // The files that a run writes are not watched, or each run would start the next.
    const read = recording.observations.filter(({ file }) => !recording.written.has(file))
    return { run: { outcome, inputs: this.#worthWatching(read) }, made: madeBy(recording) }
  }

  /** Puts a run in the cache, or returns why it cannot go there. */
  #keep(key: string, env: Environment, outcome: Outcome, recording?: Recording): string | undefined {
    if (!recording || recording.incomplete) return recording?.incomplete
    const changed = this.#cache.keep(key, env, outcome, recording)
    return changed && `${path.relative(this.#workspace.cwd, changed) || '.'} changed during the run`
  }

  /**
   * The paths that watch mode should follow. It leaves out installed packages, the folders that a search or a write
   * only passed through, and files that were looked for in vain outside the project.
   */
  #worthWatching(facts: readonly Fact[]): string[] {
    const project = this.#workspace.cwd + path.sep
    return facts
      .filter(({ aspect, file, stamp }) => {
        if (isInstalled(file) || aspect === 'link' || (aspect === 'kind' && stamp === 'folder')) return false
        if (aspect === 'permissions' && stamp !== MISSING) return false
        return file.startsWith(project) || ((aspect === 'content' || aspect === 'listing') && stamp !== MISSING)
      })
      .map(({ file }) => file)
  }
}

/** Why the reads of a program cannot be recorded, whatever it does. */
function whyUnseen({ kind }: Runnable, env: Environment): string | undefined {
  if (kind === 'node') return whyUnrecordable(readNodeOptions(variableOf(env, 'NODE_OPTIONS')))
  return `what ${kind === 'java' ? 'Java' : 'a shell line'} reads cannot be seen`
}

function whyFailed({ status, stoppedBy }: Outcome, expectedStatus: number): string | undefined {
  if (stoppedBy) return `it was stopped at its ${stoppedBy === 'timeout' ? 'time' : 'output'} limit`
  if (status === expectedStatus) return undefined
  return typeof status === 'string' ? `it was ended by ${status}` : `it exited with status ${status}`
}
