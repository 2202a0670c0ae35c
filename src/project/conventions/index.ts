import type { Config } from '../../../types/config.js'
import type { Job } from '../../job/job.js'
import type { JsonObject } from '../../job/json.js'
import { isInNestedPackage, type MonorepoPackage } from '../plan.js'
import type { ToolEntries } from '../tools.js'
import { markedFiles } from './marked-files.js'
import { pages } from './pages.js'
import { parser } from './parser.js'
import { entriesOfScripts } from './scripts.js'

/** A config's lists, with the conventions in place of those that it leaves out. No convention enters another package. */
export async function conventionalEntries(
  job: Job,
  config: Config,
  manifest?: JsonObject,
  member?: MonorepoPackage,
): Promise<ToolEntries> {
  const scripted = await entriesOfScripts(job, manifest)
  const isOwn = (file: string): boolean => !isInNestedPackage(file, member)
  return {
    argufy: config.argufy ?? parser(job, scripted.argufy),
    render: config.render ?? [],
    typal: config.typal ?? (await markedFiles(job, scripted.typal, isOwn)),
    documentary: config.documentary ?? (await pages(job, scripted.documentary, isOwn)),
  }
}
