import type { ChildProcess } from 'node:child_process'
import { isRecord } from '../../js-utils/fields.js'
import { intercept } from '../../js-utils/intercept.js'
import type { Environment } from '../run/runnable.js'
import type { Builtins } from './builtins.js'
import type { Journal } from './journal.js'
import { BRIEFING, type Briefing, briefingVariables } from './protocol.js'

/** What `spawn`, `exec`, `execFile` and `fork` all pass to `ChildProcess.prototype.spawn`. */
interface SpawnRequest {
  envPairs?: string[]
  readonly detached?: boolean
}

/** Child processes and workers inherit the briefing. This gives it to those that get an environment of their own. */
export function recordChildren(journal: Journal, briefing: Briefing, builtins: Builtins): void {
  builtins.beforeUse('child_process', () => briefProcesses(journal, briefing))
  builtins.beforeUse('worker_threads', () => briefWorkers(journal, briefing))
}

function briefProcesses(journal: Journal, briefing: Briefing): void {
  const childProcess = process.getBuiltinModule('node:child_process')
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    intercept(childProcess, name, (args) => args.splice(0, args.length, ...args.map((arg) => briefed(arg, briefing))))
  }
  const prototype = childProcess.ChildProcess.prototype as unknown as { spawn(request: SpawnRequest): unknown }
  const { spawn } = prototype
  prototype.spawn = function (this: ChildProcess, request) {
    const env: Environment = Object.fromEntries((request.envPairs ?? []).map((pair) => pair.split(/(?!^)=(.*)/s)))
    request.envPairs = Object.entries(withBriefing(env, briefing)).map((pair) => pair.join('='))
    const result = spawn.call(this, request)
    if (request.detached && this.pid) journal.write({ detached: this.pid })
    return result
  }
}

function briefWorkers(journal: Journal, briefing: Briefing): void {
  const threads = process.getBuiltinModule('node:worker_threads')
  threads.Worker = new Proxy(threads.Worker, {
    construct(target, [script, options], newTarget) {
      // While the journal is paused, the worker is the compiler's and not the example's.
      const own = journal.isPaused
        ? { ...options, env: { ...process.env, [BRIEFING]: '' } }
        : briefed(options, briefing)
      return Reflect.construct(target, [script, own], newTarget)
    },
  })
}

function briefed(options: unknown, briefing: Briefing): unknown {
  if (!isRecord(options) || !isRecord(options.env)) return options
  return { ...options, env: withBriefing(options.env as Environment, briefing) }
}

/** An example that is itself a build has briefed its children already. */
function withBriefing(env: Environment, briefing: Briefing): Environment {
  return { ...env, ...briefingVariables(env[BRIEFING] ? JSON.parse(env[BRIEFING]) : briefing, env) }
}
