import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { MARKDOWN_FILE, PAGE_FILE } from '../../disk/file-kinds.js'
import { isAtOrBelow } from '../../disk/paths.js'
import { Job } from '../../job/job.js'
import { matchesOf } from '../../job/patterns.js'
import { planPages, sourcesOf } from '../../pages/plan.js'
import { REGION_COMMENT } from '../../pages/scan/regions.js'
import { settingsOf } from '../view/settings.js'
import type { Snapshot } from '../view/snapshot.js'

/** The run of documentary that reads a file, if one does. Markdown that none reads is not ours. */
export async function optionsOfPage(snapshot: Snapshot, source: SourceFile): Promise<DocumentaryOptions | undefined> {
  const { documentary, style } = await settingsOf(snapshot)
  const job = new Job(snapshot.workspace)
  const reads = async (options: DocumentaryOptions): Promise<boolean> => {
    const starts = await Promise.all(sourcesOf(options).map((typed) => matchesOf(job, typed)))
    return starts.flat().some((start) => isAtOrBelow(source.path, job.workspace.relative(start)))
  }
  const first = async (runs: readonly DocumentaryOptions[]): Promise<DocumentaryOptions | undefined> => {
    for (const options of runs) if (await job.attemptAsync(() => reads(options))) return options
    return undefined
  }
  const whole = PAGE_FILE.test(source.path) && (await first(documentary.filter(({ inPlace }) => !inPlace)))
  if (whole) return { style, ...whole, focus: undefined }
  if (!MARKDOWN_FILE.test(source.path) || !REGION_COMMENT.test(source.text)) return undefined
  return { style, ...(await first(documentary.filter(({ inPlace }) => inPlace))), inPlace: true, source: undefined }
}

/** The pages that a run makes. For regions, those are the files that its entry names, and always the one in hand. */
export async function pagesOfRun(
  snapshot: Snapshot,
  job: Job,
  options: DocumentaryOptions,
  file: string,
): ReturnType<typeof planPages> {
  if (!options.inPlace) return (await job.attemptAsync(() => planPages(job, options))) ?? []
  const { documentary } = await settingsOf(snapshot)
  const named = documentary.flatMap((entry) => (entry.inPlace ? sourcesOf(entry) : []))
  const starts = named.length ? named : ['README.md', 'docs'].filter((usual) => job.kind(usual))
  const all = await job.attemptAsync(() => planPages(job, { inPlace: true, source: [...starts, file] }))
  return all ?? [{ path: file, written: true, job: job.part(), files: [file] }]
}
