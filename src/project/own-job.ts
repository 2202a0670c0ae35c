import { Job } from '../job/job.js'
import { Workspace } from '../job/workspace.js'
import { ownFile } from '../runtime/own-package.js'

/** A job in typtych's own package, whose schemas describe the config and the command lines. */
export function ownJob(): Job {
  return new Job(new Workspace({ cwd: ownFile('.') }))
}
