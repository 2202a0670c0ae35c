import type { Job } from '../job/job.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { DISK } from './disk.js'
import { Resolver } from './resolver.js'

/** A resolver that looks through a job, so that each file that it reads or misses is one of the job's inputs. */
export function resolverFor(job: Job): Resolver {
  return new Resolver({
    kind: (file) => job.kind(file),
    text: (file) =>
      job.kind(file) === 'file' ? orUndefined(() => job.workspace.load(job.dependOn(file))?.text) : undefined,
    real: DISK.real,
  })
}
