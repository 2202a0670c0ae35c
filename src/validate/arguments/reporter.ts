import type { Job } from '../../job/job.js'

/** Where a rule says what it found. */
export type Reporter = Pick<Job, 'error' | 'warn'>

/** For a table of arguments, which can show even those that no parser could read. */
export function warningsOnly(job: Job): Reporter {
  const warn = job.warn.bind(job)
  return { error: warn, warn }
}
