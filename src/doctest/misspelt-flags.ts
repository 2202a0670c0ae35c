import type { Job } from '../job/job.js'
import { didYouMean } from '../text/suggest.js'
import { type Fence, timeoutOf } from './fence.js'

/** `run` is left out, since too many words of other tools are a letter away from it. */
const FLAGS = ['ignore', 'continue', 'nocache', 'timeout']

/** Warns of each word after a fence's language that is nearly one of ours. Any other word may be for another tool. */
export function warnOfMisspeltFlags(job: Job, fence: Fence): void {
  for (const flag of fence.flags) {
    const hint = hintFor(flag, fence)
    if (hint) job.warn(`The word "${flag}" has no effect.`, { file: fence.file, line: fence.line - 1, column: 1 }, hint)
  }
}

function hintFor(flag: string, fence: Fence): string | undefined {
  const [name = ''] = flag.split('=', 1)
  if (name !== 'timeout') return didYouMean(name, FLAGS)
  return timeoutOf(fence) ? undefined : 'Give a number of seconds, as in "timeout=120".'
}
