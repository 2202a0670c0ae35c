import path from 'node:path'
import type { DocumentaryOptions } from '../../types/documentary.js'
import { InputError, UsageError } from '../diagnostics/diagnostic.js'
import { nearPathHint } from '../disk/file-errors.js'
import { MARKDOWN_FILE, PAGE_FILE } from '../disk/file-kinds.js'
import type { Job } from '../job/job.js'
import { STDOUT } from '../job/output.js'
import { expandPatterns } from '../job/patterns.js'
import { filesAt } from '../job/walk.js'
import { didYouMean } from '../text/suggest.js'
import type { PlannedPage } from './assemble.js'
import { REGION_COMMENT, REGION_HINT } from './scan/regions.js'
import { filesOfPage } from './sources.js'

/** The sources that the options name, or else the usual one. */
export function sourcesOf({ source, inPlace }: DocumentaryOptions): [string, ...string[]] {
  const [first = inPlace ? 'README.md' : 'documentary', ...others] = [source ?? []].flat()
  return [first, ...others]
}

/** The pages that the options ask for: one joined page, those of a wiki, or the files that have regions. */
export async function planPages(job: Job, options: DocumentaryOptions): Promise<PlannedPage[]> {
  const sources = sourcesOf(options)
  if (options.inPlace) {
    if (options.output || options.wiki || options.toc)
      throw new UsageError('--in-place cannot go with -o, -m, -W or -t.')
    return pagesWithRegions(job, sources)
  }
  if (sources.length > 1) throw new UsageError('Only --in-place takes more than one source.')
  const [source = sources[0], other] = await expandPatterns(job, sources)
  if (other) {
    const message = `There must be one source, but "${sources[0]}" matches both ${source} and ${other}.`
    throw new InputError(message, undefined, 'Name a folder to join its pages, or use --in-place.')
  }
  if (!job.kind(source)) {
    const hint = options.source ? nearPathHint(job.workspace.cwd, source) : 'For regions in a README, use --in-place.'
    throw new InputError(`Cannot read ${source}: there is no such file or folder.`, undefined, hint)
  }
  const pages = options.wiki ? wikiPages(job, source, options.wiki, options) : onePage(job, source, options)
  if (!pages.some(({ files }) => files.length)) throw new InputError(`There are no Markdown files in ${source}.`)
  return pages
}

function onePage(job: Job, source: string, { output = STDOUT, reverse }: DocumentaryOptions): PlannedPage[] {
  const file = output === STDOUT ? output : job.workspace.relative(output)
  return [{ path: file, written: true, job: job.part(), files: filesOfPage(job, source, reverse) }]
}

function wikiPages(job: Job, source: string, wiki: string, { focus, reverse }: DocumentaryOptions): PlannedPage[] {
  if (job.kind(source) !== 'folder') throw new InputError(`A wiki is made from a folder, and ${source} is a file.`)
  const folder = job.workspace.relative(wiki)
  const entries = job.list(source).filter((entry) => !entry.startsWith('.') && entry !== 'node_modules')
  const pages = new Map<string, PlannedPage>()
  for (const entry of entries) {
    const from = path.posix.join(job.workspace.relative(source), entry)
    const isFolder = job.workspace.kind(from) === 'folder'
    const files = from !== folder && (isFolder || PAGE_FILE.test(entry)) ? filesOfPage(job, from, reverse) : []
    if (!files.length) continue
    const name = isFolder ? entry : entry.replace(PAGE_FILE, '')
    if (pages.has(name)) throw new InputError(`Both ${pages.get(name)?.files[0]} and ${from} make the page "${name}".`)
    const written = !focus?.length || focus.some((pattern) => matches(entry, pattern))
    pages.set(name, {
      path: path.posix.join(folder, isFolder ? `${entry}.md` : entry),
      name,
      written,
      job: job.part(),
      files,
    })
  }
  for (const pattern of focus ?? []) {
    if (entries.some((entry) => matches(entry, pattern))) continue
    job.warn(`No page of the wiki matches "${pattern}".`, undefined, didYouMean(pattern, pages.keys()))
  }
  return [...pages.values()]
}

/** A focus is a part of a name, or a regular expression. */
function matches(name: string, pattern: string): boolean {
  try {
    return name.includes(pattern) || new RegExp(pattern).test(name)
  } catch {
    return false
  }
}

/** A pattern, like a folder, may take in files that have no region, so long as one has. */
async function pagesWithRegions(job: Job, sources: readonly string[]): Promise<PlannedPage[]> {
  const matches = await Promise.all(sources.map((source) => expandPatterns(job, [source])))
  const files = matches.flatMap((starts, index) => {
    const all = starts.flatMap((start) => filesAt(job, start, MARKDOWN_FILE))
    const mayHaveRegions = (file: string): boolean => {
      const part = job.part()
      return part.attempt(() => REGION_COMMENT.test(part.read(file).text)) ?? false
    }
    const found = all.filter(mayHaveRegions)
    if (!found.length && starts.some((start) => job.kind(start)))
      job.warn(`There is no region in ${sources[index]}.`, undefined, REGION_HINT)
    return found
  })
  return [...new Set(files)].map((file) => ({ path: file, written: true, job: job.part(), files: [file] }))
}
