import { spawn } from 'node:child_process'
import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { causeOf } from '../../disk/file-errors.js'
import { Conversation } from './conversation.js'
import { onShutdown } from './on-shutdown.js'
import { killGroup, killTree, USES_GROUPS } from './process-tree.js'
import type { Answer, Environment, Outcome, StreamName } from './runnable.js'

/** How long to wait, after a program's end, for a process out of reach to let go of its output. */
const LINGER_MS = 1000
const LONGEST_TIMER_MS = 2 ** 31 - 1

export interface Launch {
  readonly command: string
  /** With none, `command` is a line for the system's shell. */
  readonly args?: readonly string[]
  readonly cwd: string
  readonly env: Environment
  readonly answers: readonly Answer[]
  readonly timeoutSeconds: number
  /** The processes that the program is known to have put in groups of their own. */
  readonly detached?: () => readonly number[]
}

/** Runs a program to its end or to a limit, and leaves none of its processes behind. */
export function runProcess({ command, args, cwd, env, answers, timeoutSeconds, detached }: Launch): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args ?? [], { cwd, env, shell: !args, detached: USES_GROUPS, windowsHide: true })
    child.on('error', (error) => reject(cannotStart(command, error)))
    const { pid } = child
    if (pid === undefined) return

    let stoppedBy: Outcome['stoppedBy']
    let hasExited = false
    const killAll = (): void => {
      if (!hasExited) killTree(pid)
      for (const leader of [pid, ...(detached?.() ?? [])]) killGroup(leader)
    }
    const stop = (limit: Outcome['stoppedBy']): void => {
      if (!stoppedBy) killAll()
      stoppedBy ??= limit
    }
    const withdraw = onShutdown(killAll)
    // The build may have been busy, so an exit that is waiting to be seen comes first.
    const timeOut = (): unknown => setImmediate(() => hasExited || stop('timeout'))
    let timer = setTimeout(timeOut, Math.min(timeoutSeconds * 1000, LONGEST_TIMER_MS))

    let answersLeft = answers.length
    const type = (line: string): void => {
      child.stdin.write(line)
      if (--answersLeft === 0) child.stdin.end()
    }
    // A program may end without reading what it was told.
    child.stdin.on('error', () => {})
    if (!answersLeft) child.stdin.end()

    let bytes = 0
    const listenTo = (name: StreamName): Conversation => {
      const conversation = new Conversation(
        answers.filter(({ stream }) => stream === name),
        type,
      )
      child[name].setEncoding('utf8').on('data', (text: string) => {
        bytes += Buffer.byteLength(text)
        if (bytes > LIMITS.outputBytes) stop('output')
        else conversation.hear(text)
      })
      return conversation
    }
    const [stdout, stderr] = [listenTo('stdout'), listenTo('stderr')]

    child.on('exit', () => {
      hasExited = true
      killAll()
      clearTimeout(timer)
      const hangUp = (): void => {
        for (const stream of [child.stdout, child.stderr]) stream.destroy()
      }
      // An immediate comes after the reading of what is already in the pipes.
      timer = setTimeout(() => setImmediate(hangUp), LINGER_MS)
    })
    child.on('close', (code, signal) => {
      clearTimeout(timer)
      withdraw()
      const unanswered = stdout.awaited ?? stderr.awaited
      resolve({ stdout: stdout.text, stderr: stderr.text, status: code ?? String(signal), stoppedBy, unanswered })
    })
  })
}

function cannotStart(command: string, error: NodeJS.ErrnoException): InputError {
  if (error.code !== 'ENOENT') return new InputError(`Cannot run ${command}: ${causeOf(error)}.`)
  return new InputError(`Cannot run ${command}: it is not installed, or is not on the PATH.`)
}
