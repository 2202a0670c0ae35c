import type { DocumentaryOptions } from '../../types/documentary.js'
import type { Job } from '../job/job.js'
import { expandPatterns } from '../job/patterns.js'
import { assemble, createBuild } from '../pages/assemble.js'
import { planPages } from '../pages/plan.js'

/** Builds a README or a wiki from Markdown sources, or refreshes the regions of ordinary files. */
export async function documentaryJob(job: Job, typed: DocumentaryOptions): Promise<void> {
  const options = { ...typed, types: await expandPatterns(job, typed.types) }
  if (options.noCache) job.workspace.usesKeptResults = false
  const pages = await planPages(job, options)
  const build = createBuild(job, options, pages)
  await assemble(build, pages)
  if (options.types.length)
    await (await import('../pages/types/type-directory.js')).typeDirectoryOf(build).warnOfMissingAnchors()
  if (options.annotate) await (await import('../pages/types/annotate.js')).annotate(build)
}
