import type { Job } from '../../job/job.js'

/** Where a rule says what it found. */
export type Reporter = Pick<Job, 'error' | 'warn'>

/**
 * A reporter that turns errors into warnings, for a page's table, which can show arguments that no parser could read.
 */
export function warningsOnly(job: Job): Reporter {
  const warn = job.warn.bind(job)
  return { error: warn, warn }
}
