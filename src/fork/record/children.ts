import childProcess from 'node:child_process'
import threads from 'node:worker_threads'
import { intercept } from '../intercept.js'
import { isRecord } from '../resolve/package-map.js'
import type { Environment } from '../run/program.js'
import type { Journal } from './journal.js'
import { BRIEFING, type Briefing, briefingVariables } from './protocol.js'

/** What `spawn`, `exec`, `execFile` and `fork` all pass to `ChildProcess.prototype.spawn`. */
interface SpawnRequest {
  envPairs?: string[]
  readonly detached?: boolean
}

/** Child processes and workers inherit the briefing. This gives it to those that get an environment of their own. */
export function recordChildren(journal: Journal, briefing: Briefing): void {
  const missingFrom = (env: Environment): Environment =>
    briefingVariables(env[BRIEFING] ? JSON.parse(env[BRIEFING]) : briefing, env)
  const briefed = (options: unknown): unknown => {
    if (!isRecord(options) || !isRecord(options.env)) return options
    return { ...options, env: { ...options.env, ...missingFrom(options.env as Environment) } }
  }

  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    intercept(childProcess, name, (args) => args.splice(0, args.length, ...args.map(briefed)))
  }

  const prototype = childProcess.ChildProcess.prototype as unknown as { spawn(request: SpawnRequest): unknown }
  const { spawn } = prototype
  prototype.spawn = function (this: childProcess.ChildProcess, request) {
    const env: Environment = Object.fromEntries((request.envPairs ?? []).map((pair) => pair.split(/(?!^)=(.*)/s)))
    request.envPairs = Object.entries({ ...env, ...missingFrom(env) }).map((pair) => pair.join('='))
    const result = spawn.call(this, request)
    if (request.detached && this.pid) journal.write({ detached: this.pid })
    return result
  }

  threads.Worker = new Proxy(threads.Worker, {
    construct(target, [script, options], newTarget) {
      // While the journal is paused, the worker is the compiler's and not the example's.
      const own = journal.isPaused ? { ...options, env: { ...process.env, [BRIEFING]: '' } } : briefed(options)
      return Reflect.construct(target, [script, own], newTarget)
    },
  })
}
