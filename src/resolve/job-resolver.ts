import type { Job } from '../job/job.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { Resolver } from './resolver.js'

/** A resolver that looks through a job, so that each file that it reads or misses, and each link, is on the job's record. */
export function resolverFor(job: Job): Resolver {
  return new Resolver({
    kind: (file) => job.kind(file),
    text: (file) =>
      job.kind(file) === 'file' ? orUndefined(() => job.workspace.load(job.dependOn(file))?.text) : undefined,
    real: (file) => job.real(file),
  })
}
