import { InputError } from '../../diagnostics/diagnostic.js'
import { LIMITS } from '../../diagnostics/limits.js'
import { withRelativePaths } from '../../fork/run/relative-paths.js'
import type { Outcome } from '../../fork/run/runnable.js'
import { trimBlankLines } from '../../text/text.js'

const QUOTED_LINES = 30
const QUOTED_COLUMNS = 300

interface Expectations {
  /** What messages call the program. */
  readonly name: string
  readonly exit?: number
  readonly showsStderr: boolean
  readonly timeoutSeconds?: number
  readonly cwd: string
}

/** Throws an `InputError`, which quotes the program's stderr, if a run failed in a way that its page would hide. */
export function checkOutcome(outcome: Outcome, expectations: Expectations): void {
  const problem = problemOf(outcome, expectations)
  if (!problem) return
  const [cause, hint] = problem
  const stderr = outcome.stoppedBy === 'output' ? '' : quote(withRelativePaths(outcome.stderr, expectations.cwd))
  throw new InputError(`${expectations.name} ${cause}${stderr ? `:\n${stderr}` : '.'}`, undefined, hint)
}

function problemOf(
  { status, stderr, stoppedBy, unanswered }: Outcome,
  { exit, showsStderr, timeoutSeconds = LIMITS.runSeconds }: Expectations,
): [cause: string, hint?: string] | undefined {
  if (stoppedBy === 'output') return [`was stopped at the output limit of ${LIMITS.outputBytes / 2 ** 20} MiB`]
  if (stoppedBy === 'timeout') {
    const hint =
      unanswered === undefined
        ? 'Close its servers and timers, or give it longer with the attribute timeout="seconds".'
        : `An answer was still waiting for a prompt that matches /${unanswered}/.`
    return [`timed out after ${timeoutSeconds} s`, hint]
  }
  if (typeof status === 'string') return [`was ended by ${status}`]
  if (exit !== undefined) return status === exit ? undefined : [`exited with status ${status}, not ${exit}`]
  if (status === 0 || showsStderr || !stderr.trim()) return undefined
  return [`exited with status ${status}`, `If that is meant, show its stderr on the page, or assert exit="${status}".`]
}

/** Quotes stderr. A long one keeps both ends, as an error has its message at the start, and a log has its failure at the end. */
function quote(text: string): string {
  const lines = trimBlankLines(text).split('\n')
  const leftOut = lines.length - QUOTED_LINES
  if (leftOut > 1) lines.splice(QUOTED_LINES / 2, leftOut, `… ${leftOut} more lines`)
  return lines.map((line) => line && `    ${line.slice(0, QUOTED_COLUMNS)}`).join('\n')
}
