import { Job } from '../source/job.js'
import { ownFile } from '../source/own-package.js'
import { Workspace } from '../source/workspace.js'

/** A job in typtych's own package, whose schemas describe the config and the command lines. */
export function ownJob(): Job {
  return new Job(new Workspace({ cwd: ownFile('.') }))
}
