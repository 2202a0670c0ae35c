import type { DocumentaryOptions } from '../../types/documentary.js'
import { assemble, createBuild } from '../pages/assemble.js'
import type { Job } from '../source/job.js'
import { STDOUT } from '../source/output.js'
import { filesAt } from '../source/walk.js'

/** Builds a README from its Markdown sources. */
export async function documentaryJob(job: Job, options: DocumentaryOptions): Promise<void> {
  const files = [options.source ?? 'documentary'].flat().flatMap((source) => filesAt(job, source, /\.md$/))
  const pages = [
    { path: options.output ?? STDOUT, written: true, job: job.part(), sources: files.map((file) => job.read(file)) },
  ]
  const build = createBuild(job, options, pages)
  await assemble(build, pages)
  if (options.annotate) (await import('../pages/types/annotate.js')).annotate(build)
}
