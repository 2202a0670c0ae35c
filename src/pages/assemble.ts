import type { DocumentaryOptions } from '../../types/documentary.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import { formatted } from '../format/formatted.js'
import type { Job } from '../job/job.js'
import { STDOUT } from '../job/output.js'
import { trimBlankSegments } from '../text/text.js'
import type { Build, Page } from './build.js'
import { tableOfContents } from './contents.js'
import { warnOfDeadLinks } from './engine/dead-links.js'
import type { Fragment } from './engine/fragment.js'
import { type Invocation, invokeMarkers } from './engine/invocation.js'
import { refreshRegions } from './engine/regions.js'
import { Sheet } from './engine/sheet.js'
import { Outlines } from './outline/cache.js'
import { findRegions } from './scan/regions.js'
import { scan } from './scan/scan.js'

/** https://docs.github.com/articles/about-readmes */
const README_KIB = 500

/** A page of the build, with the source files that are joined to make it. */
export interface PlannedPage extends Page {
  readonly files: readonly string[]
}

export function createBuild(job: Job, options: DocumentaryOptions, pages: readonly Page[]): Build {
  const states = new Map<unknown, unknown>()
  const build: Build = {
    job,
    options,
    pages,
    shared<State>(create: (build: Build) => State): State {
      if (!states.has(create)) states.set(create, create(build))
      return states.get(create) as State
    },
  }
  return build
}

/** Reads the pages, lets every call declare and prepare itself, and only then renders and emits them. */
export async function assemble(build: Build, pages: readonly PlannedPage[]): Promise<void> {
  const { job, options } = build
  const outlines = new Outlines(job.workspace, String(options.source ?? options.inPlace ?? ''))
  const sheets = new Map<Sheet, Fragment<Invocation>[]>()
  for (const page of pages) {
    const sheet = new Sheet(build, page, outlines)
    sheets.set(sheet, await readFiles(sheet, page.files))
  }
  const fragments = [...sheets.values()].flat()
  for (const fragment of fragments) await fragment.declare()
  for (const fragment of fragments) await fragment.prepare()
  await Promise.all([...sheets].map(([sheet, parts]) => sheet.page.written && emitPage(sheet, parts)))
  if (!options.toc) await warnOfDeadLinks(build, [...sheets.keys()])
  await outlines.save()
}

/** Scans the source files of a page, and makes each a part of its sheet. */
export async function readFiles(sheet: Sheet, files: readonly string[]): Promise<Fragment<Invocation>[]> {
  const { job } = sheet.page
  const fragments: Fragment<Invocation>[] = []
  for (const file of files) {
    sheet.build.options.debug?.(`Reading ${file}`)
    const fragment = await job.attemptAsync(() => readFile(sheet, job.read(file)))
    if (!fragment) continue
    fragments.push(fragment)
    sheet.parts.push(fragment)
  }
  return fragments
}

async function readFile(sheet: Sheet, source: SourceFile): Promise<Fragment<Invocation>> {
  const { inPlace } = sheet.build.options
  const markers = inPlace ? [] : await sheet.markersFor(source.text)
  const cursor = await sheet.open(source, markers)
  const pieces = inPlace ? findRegions(cursor) : scan(cursor, markers)
  const scanned = { source, outline: cursor.outline, range: { start: 0, end: source.text.length }, pieces }
  return invokeMarkers({ sheet, scanned, expandedFrom: [] })
}

async function emitPage(sheet: Sheet, parts: readonly Fragment<Invocation>[]): Promise<void> {
  const { path, job } = sheet.page
  const { options } = sheet.build
  const policy = { despiteErrors: options.keepGoing }
  if (options.inPlace) {
    for (const part of parts) {
      const text = await refreshRegions(part)
      warnIfCutShort(sheet.page, text)
      job.emit({ path, text, spliced: true }, policy)
    }
    return
  }
  const texts = await Promise.all(parts.map((part) => part.renderSegments()))
  const blocks = options.toc ? [[tableOfContents(await sheet.landmarks(), options)]] : texts
  const joined = segmentsOfPage(blocks).join('')
  const text =
    (await job.attemptAsync(() => formatted(job, options, path === STDOUT ? 'README.md' : path, joined))) ?? joined
  warnIfCutShort(sheet.page, text)
  job.emit({ path, text }, policy)
}

/** The blocks that have text, each ending in a line break, with a blank line between them. */
function segmentsOfPage(blocks: readonly string[][]): string[] {
  const filled = blocks.map(trimBlankSegments).filter((segments) => segments.length)
  return filled.flatMap((segments, index) => [index ? '\n' : '', ...segments, '\n'])
}

function warnIfCutShort({ path, job }: Page, text: string): void {
  const size = /(?:^|\/)readme\.\w+$/i.test(path) ? Math.ceil(Buffer.byteLength(text) / 1024) : 0
  if (size <= README_KIB) return
  const message = `${path} is ${size} KiB, and GitHub shows only the first ${README_KIB} KiB of a README.`
  job.warn(message, undefined, 'Move some of it to other pages.')
}
