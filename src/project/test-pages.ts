import path from 'node:path'
import type { DocumentaryOptions } from '../../types/documentary.js'
import { keptAsync } from '../cache/kept.js'
import { MARKDOWN_FILE, XML_FILE } from '../disk/file-kinds.js'
import type { Job } from '../job/job.js'
import { expandPatterns, matchesOf } from '../job/patterns.js'
import { filesAt, filesInFolder } from '../job/walk.js'
import { sourcesOf } from '../pages/plan.js'
import { filesOfPage } from '../pages/sources.js'
import { readmeOf } from './conventions/pages.js'
import { isInNestedPackage, type MonorepoPackage } from './plan.js'

const TESTABLE = /\.(?:md|markdown|mdx|xml|[cm]?[jt]s|[jt]sx)$/i

/** What a project adds to the choice of the files to test. */
export interface TestSetting {
  /** The entries that generate pages. */
  readonly documentary: readonly DocumentaryOptions[]
  readonly member?: MonorepoPackage
  /** Whether a source may be missing, as one that is typed once for all the packages of a monorepo may. */
  readonly isOptional?: boolean
}

/**
 * The pages to test, each as the files that make it. A generated page gives way to its sources, which hold the fences
 * that were written by hand, and are where a correction belongs.
 */
export async function pagesToTest(job: Job, sources: readonly string[], setting: TestSetting): Promise<string[][]> {
  const { documentary, member, isOptional } = setting
  const isOwn = (file: string): boolean => !isInNestedPackage(file, member)
  const starts = isOptional
    ? (await Promise.all(sources.map((source) => matchesOf(job, source)))).flat().filter((start) => job.kind(start))
    : await expandPatterns(job, sources)
  const files = sources.length ? starts.flatMap((start) => filesAt(job, start, TESTABLE)) : await usualFiles(job)
  const pages = files.filter(isOwn).flatMap((file) => sourcesBehind(job, file, documentary) ?? [[file]])
  const taken = new Set<string>()
  // A file that is named as well as its page is tested once, as part of the page.
  const isNew = (file: string): boolean => !taken.has(file) && !!taken.add(file)
  return pages
    .sort((a, b) => b.length - a.length)
    .map((page) => page.filter(isNew))
    .filter((page) => page.length)
}

function sourcesBehind(job: Job, file: string, entries: readonly DocumentaryOptions[]): string[][] | undefined {
  const { workspace } = job
  for (const entry of entries) {
    const [source] = sourcesOf(entry)
    if (entry.inPlace || entry.toc || !job.kind(source)) continue
    if (entry.output && workspace.relative(entry.output) === file) return [filesOfPage(job, source, entry.reverse)]
    const name = entry.wiki && path.posix.relative(workspace.relative(entry.wiki), file).replace(MARKDOWN_FILE, '')
    const page = name && [name, `${name}.md`].map((one) => path.posix.join(source, one)).find((one) => job.kind(one))
    if (page && !name.includes('/')) return [filesOfPage(job, page, entry.reverse)]
  }
  return undefined
}

/** The README, the manual, and the package's API: its schemas, and the modules that its entry points lead to. */
async function usualFiles(job: Job): Promise<string[]> {
  const modules = await keptAsync(job, 'modules with examples', async (finder) => {
    const own = new (await import('../doctest/own-package.js')).OwnPackage(finder)
    const starts = own.entries.flatMap(({ file, source }) => [file, source ?? file])
    const reached = [...new Set(starts)].flatMap((start) => own.modulesFrom(finder.workspace.resolve(start)))
    const hasCode = (file: string): boolean => /@example|```|~~~/.test(own.resolver.disk.text(file) ?? '')
    return [...new Set(reached)].filter(hasCode).map((file) => finder.workspace.relative(file))
  })
  const schemas = [
    ...['types.xml', 'arguments.xml'].filter((file) => job.kind(file)),
    ...filesInFolder(job, 'types', XML_FILE),
  ]
  return [...[readmeOf(job) ?? []].flat(), ...filesInFolder(job, 'docs', MARKDOWN_FILE), ...schemas, ...modules]
}
