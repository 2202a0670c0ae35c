import { compareOutputs, writeOutputs } from '../source/changes.js'
import { hasErrors, UsageError } from '../source/diagnostic.js'
import { Job } from '../source/job.js'
import { type JobResult, STDOUT } from '../source/output.js'
import { Workspace } from '../source/workspace.js'
import { printDiagnostics, printStale, say } from './report.js'

const EXIT = { ok: 0, problem: 1, usage: 2 } as const

/** The flags that every command has. */
export interface RunFlags {
  readonly check?: boolean
  readonly strict?: boolean
  readonly watch?: boolean
}

/** Runs a command's job, delivers its outputs, and sets the exit status. */
export async function runCommand(
  program: string,
  flags: RunFlags,
  work: (job: Job) => Promise<void> | void,
): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault of ours.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
  })
  try {
    const job = new Job(new Workspace({ strict: flags.strict }))
    await job.attemptAsync(() => work(job))
    process.exitCode = await deliver(job.result(), flags)
  } catch (error) {
    process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.problem
    say(`${program}: ${describeFailure(error)}`)
  }
}

async function deliver(result: JobResult, { check }: RunFlags): Promise<number> {
  printDiagnostics(result.diagnostics)
  const { changes, diagnostics } = check ? compareOutputs(result) : writeOutputs(result)
  printDiagnostics(diagnostics)
  for (const change of changes) {
    if (check) await printStale(change)
    else say(`Wrote ${change.path}`)
  }
  if (!check) for (const { path, text } of result.outputs) if (path === STDOUT) process.stdout.write(text)
  return hasErrors([...result.diagnostics, ...diagnostics]) || (check && changes.length) ? EXIT.problem : EXIT.ok
}

function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (process.env.DEBUG) return error.stack ?? error.message
  return error instanceof UsageError ? error.message : `${error.message}\nSet DEBUG=1 to see where this happened.`
}
