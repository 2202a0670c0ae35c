import type { JobResult } from '../job/output.js'
import { counted } from '../text/text.js'

/** The counts of a test run. A fence is a block of code, and an expectation is a result that it states. */
export interface Tally {
  /** The fences that ran, or whose run was in the cache. */
  fences: number
  /** How many of those fences came from the cache. */
  cached: number
  /** The stated results in those fences, and the commands of the transcripts. */
  expectations: number
  /** The fences of JavaScript or TypeScript that were not run. */
  passedOver: number
  /** The expectations that `update` rewrote. */
  updated: number
}

/** The failures of the tests as diagnostics, their corrections as outputs, and the counts. */
export interface TestResult extends JobResult {
  readonly tally: Tally
}

export function emptyTally(): Tally {
  return { fences: 0, cached: 0, expectations: 0, passedOver: 0, updated: 0 }
}

/** Such as `['3 fences run (2 cached)', '7 expectations', '1 fence passed over']`. */
export function describeTally({ fences, cached, expectations, passedOver, updated }: Tally): string[] {
  return [
    `${counted(fences, 'fence')} run (${cached} cached)`,
    `${counted(expectations, 'expectation')}${updated ? ` (${updated} updated)` : ''}`,
    `${counted(passedOver, 'fence')} passed over`,
  ]
}
