import type { GitSnapshot } from '../../git/snapshot.js'
import type { WorkTree } from '../../git/work-tree.js'
import type { Job } from '../../job/job.js'

/** The two sides of a comparison: a job in the snapshot of the release, and one in the work tree. */
export interface Sides {
  readonly repository: WorkTree
  readonly snapshot: GitSnapshot
  readonly ref: string
  readonly then: Job
  readonly now: Job
}
