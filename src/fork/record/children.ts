import type { ChildProcess } from 'node:child_process'
import { isRecord } from '../../js-utils/fields.js'
import { intercept } from '../../js-utils/intercept.js'
import { variableOf, withVariables } from '../run/environment.js'
import type { Environment } from '../run/runnable.js'
import type { Builtins } from './builtins.js'
import { type ChildCommand, seeChild, seeCode, seeFlags } from './child-command.js'
import { absolutePath } from './file-effects.js'
import type { Journal } from './journal.js'
import { readNodeFlags } from './node-flags.js'
import { BRIEFING, type Briefing, briefingVariables, preloadOption } from './protocol.js'

/** What `spawn`, `exec`, `execFile` and `fork` all pass to `ChildProcess.prototype.spawn`. */
interface SpawnRequest {
  readonly file: string
  /** The first is the name that the program is told it has. */
  readonly args?: readonly string[]
  readonly cwd?: unknown
  envPairs?: string[]
  detached?: boolean
}

/** Notes the start of a child, and gives the environment that it is to have. */
type Prepare = (command: ChildCommand['command'], cwd: unknown, env: Environment) => Environment

/** Passes the briefing on to child processes and workers, and notes those that cannot be recorded. */
export function recordChildren(journal: Journal, briefing: Briefing, builtins: Builtins): void {
  const prepare: Prepare = (command, cwd, env) => {
    if (journal.isPaused) return withoutPreload(env, briefing)
    const takesPreload = seeChild(journal, { command, cwd: absolutePath(cwd) ?? process.cwd(), env })
    return takesPreload ? withPreload(journal, env, briefing) : withoutPreload(env, briefing)
  }
  builtins.beforeUse('child_process', () => {
    watchSynchronousStarts(prepare)
    watchAsynchronousStarts(journal, briefing, prepare)
  })
  builtins.beforeUse('cluster', () => process.getBuiltinModule('node:child_process'))
  builtins.beforeUse('worker_threads', () => watchWorkers(journal, briefing))
}

function watchSynchronousStarts(prepare: Prepare): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    intercept(process.getBuiltinModule('node:child_process'), name, (args) => {
      const [file, list] = args
      if (typeof file !== 'string') return
      const words = [file, ...(Array.isArray(list) ? list.map(String) : [])]
      const position = name === 'execSync' || (isRecord(list) && !Array.isArray(list)) ? 1 : 2
      const options = args[position] ?? {}
      if (!isRecord(options)) return
      const shell = options.shell || name === 'execSync'
      const line = words.join(' ')
      const command = typeof shell === 'string' ? commandOf([shell, '-c', line]) : shell ? line : commandOf(words)
      args[position] = { ...options, env: prepare(command, options.cwd, copyOf(options.env || process.env)) }
    })
  }
}

function watchAsynchronousStarts(journal: Journal, briefing: Briefing, prepare: Prepare): void {
  const { ChildProcess } = process.getBuiltinModule('node:child_process')
  const prototype = ChildProcess.prototype as unknown as { spawn(request: SpawnRequest): unknown }
  const { spawn } = prototype
  prototype.spawn = function (this: ChildProcess, request) {
    const { file, args = [], cwd, envPairs = [] } = request
    const env: Environment = Object.fromEntries(envPairs.map((pair) => pair.split(/(?!^)=(.*)/s)))
    request.envPairs = Object.entries(prepare(commandOf([file, ...args.slice(1)]), cwd, env)).map((pair) =>
      pair.join('='),
    )
    // Windows reuses ids too soon for the build to kill by one. It ends an attached child with the example.
    if (process.platform === 'win32' && briefing.buildId === process.ppid) request.detached = false
    const result = spawn.call(this, request)
    if (request.detached && this.pid) journal.write({ detached: this.pid })
    return result
  }
}

function watchWorkers(journal: Journal, briefing: Briefing): void {
  const threads = process.getBuiltinModule('node:worker_threads')
  threads.Worker = new Proxy(threads.Worker, {
    construct(target, [script, options], newTarget) {
      const start = (env?: Environment): object =>
        Reflect.construct(target, [script, env ? { ...options, env } : options], newTarget)
      // While the journal is paused, the worker is the compiler's and not the example's.
      if (journal.isPaused) return start({ ...process.env, [BRIEFING]: '' })
      if (options?.eval || String(script).startsWith('data:')) seeCode(journal, String(script))
      if (Array.isArray(options?.execArgv)) {
        seeFlags(journal, readNodeFlags(options.execArgv.map(String)), process.cwd())
      }
      return start(isRecord(options?.env) ? withPreload(journal, options.env, briefing) : undefined)
    },
  })
}

/** The line, if the words give one to the system's shell as Node.js does. Otherwise the words themselves. */
function commandOf(words: readonly string[]): ChildCommand['command'] {
  const [program = '', line = ''] = [words[0], words.at(-1)]
  const flags = words.slice(1, -1).join(' ')
  if (program === '/bin/sh' && flags === '-c') return line
  const isCmd = process.platform === 'win32' && /(?:^|\\)cmd(?:\.exe)?$/i.test(program) && flags === '/d /s /c'
  return isCmd ? line.replace(/^"(.*)"$/s, '$1') : words
}

/** `child_process` passes on the inherited properties of an `env` too, and makes each value a string. */
function copyOf(env: object): Environment {
  const copy: Record<string, string> = {}
  for (const name in env) {
    const value: unknown = Reflect.get(env, name)
    if (value !== undefined) copy[name] = String(value)
  }
  return copy
}

function withPreload(journal: Journal, env: Environment, briefing: Briefing): Environment {
  const given = variableOf(env, BRIEFING)
  const own: Briefing = given ? JSON.parse(given) : briefing
  // An example that is itself a build has briefed its children already, with a journal of its own.
  if (own.journal !== briefing.journal) journal.noteUnseen('it runs examples of its own')
  // The option is put back in its place, as a module that was required before the preload would go unrecorded.
  const bare = withoutPreload(env, own)
  return withVariables(bare, briefingVariables(own, bare))
}

function withoutPreload(env: Environment, briefing: Briefing): Environment {
  const options = variableOf(env, 'NODE_OPTIONS')?.replace(preloadOption(briefing), '').trim()
  return withVariables(env, { [BRIEFING]: undefined, NODE_OPTIONS: options || undefined })
}
