import path from 'node:path'
import { LIMITS } from '../diagnostics/limits.js'
import { isInstalled } from '../disk/paths.js'
import type { Workspace } from '../job/workspace.js'
import { coreCount } from '../runtime/on-demand.js'
import { type Fact, MISSING } from './cache/facts.js'
import { RunCache } from './cache/run-cache.js'
import { commandLine, type Environment, type Outcome, type Runnable } from './run/runnable.js'
import { Slots } from './run/slots.js'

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
}

export interface Run {
  readonly outcome: Outcome
  /** The absolute paths whose change should start a new build. */
  readonly inputs: readonly string[]
}

/** Runs the programs of one build, side by side and through the cache. */
export class Runner {
  readonly #workspace: Workspace
  readonly #cache: RunCache
  readonly #jobs: RunnerOptions['jobs']
  #slots?: Slots
  readonly #started: Promise<Run>[] = []
  readonly #debug: RunnerOptions['debug']

  constructor(workspace: Workspace, { jobs, debug }: RunnerOptions = {}) {
    this.#workspace = workspace
    this.#cache = new RunCache(workspace.cwd)
    this.#jobs = jobs
    this.#debug = debug
  }

  /** Throws an `InputError` if the program cannot be started. */
  async run(program: Runnable, options: RunOptions = {}): Promise<Run> {
    const env = { ...process.env, ...program.env }
    const key = JSON.stringify(program)
    const label = commandLine(program)
    let cached = options.fresh ? undefined : this.#cache.find(key, env)
    if (cached && this.#started.length) {
      // An earlier program may be about to write a file that this one reads.
      await Promise.allSettled(this.#started)
      cached = this.#cache.find(key, env)
    }
    if (cached) {
      this.#debug?.(`${label} is cached`)
      return { outcome: cached.outcome, inputs: this.#worthWatching(cached.facts) }
    }
    this.#slots ??= new Slots(Math.max(1, this.#jobs ?? Math.max(FEWEST_JOBS, coreCount())))
    const run = this.#slots.use(() => this.#workspace.track(label, () => this.#execute(program, env, options)))
    this.#started.push(run)
    return run
  }

  async #execute(program: Runnable, env: Environment, options: RunOptions): Promise<Run> {
    const { timeoutSeconds = LIMITS.runSeconds, expectedStatus = 0 } = options
    const { execute } = await import('./run/execute.js')
    const [key, label, cache] = [JSON.stringify(program), commandLine(program), this.#cache]
    this.#debug?.(`Running ${label}`)
    if (program.kind !== 'shell') cache.beforeRun(key)
    const { outcome, recording } = await execute(program, { workspace: this.#workspace, cache, env, timeoutSeconds })
    cache.forgetChecks()
    if (!recording) return { outcome, inputs: [] }
    if (recording.incomplete) this.#debug?.(`${label} cannot be cached: ${recording.incomplete}`)
    else if (outcome.status === expectedStatus && !outcome.stoppedBy) cache.keep(key, env, outcome, recording)
    // To watch what a run writes would start it again for ever.
    const read = recording.observations.filter(({ file }) => !recording.written.has(file))
    return { outcome, inputs: this.#worthWatching(read) }
  }

  /** Leaves out installed packages, and the searches that pass through folders and out of the project. */
  #worthWatching(facts: readonly Fact[]): string[] {
    const project = this.#workspace.cwd + path.sep
    return facts
      .filter(({ aspect, file, stamp }) => {
        if (isInstalled(file) || aspect === 'link' || (aspect === 'kind' && stamp === 'folder')) return false
        return file.startsWith(project) || ((aspect === 'content' || aspect === 'listing') && stamp !== MISSING)
      })
      .map(({ file }) => file)
  }
}
