import type { DocumentaryOptions } from '../../../types/documentary.js'
import type { Diagnostic } from '../../diagnostics/diagnostic.js'
import { isOverridden } from '../../emit/layout.js'
import { METHOD_HEADING } from '../../emit/markdown/methods/method-heading.js'
import { expandPatterns } from '../../job/patterns.js'
import { createBuild, readFiles } from '../../pages/assemble.js'
import type { Build } from '../../pages/build.js'
import { warnOfDeadLinks } from '../../pages/engine/dead-links.js'
import type { Fragment } from '../../pages/engine/fragment.js'
import type { Invocation } from '../../pages/engine/invocation.js'
import { resultOfRegion } from '../../pages/engine/regions.js'
import type { Snapshot } from '../view/snapshot.js'
import { componentNames, UNKNOWN } from './component-names.js'
import { EditorSheet } from './editor-sheet.js'
import { pagesOfRun } from './page-build.js'

/** What a run of documentary finds, short of running anything. */
export interface RunSurvey {
  readonly build: Build
  readonly diagnostics: readonly Diagnostic[]
  /** The scanned source files, by their paths. */
  readonly fragments: ReadonlyMap<string, Fragment<Invocation>>
}

/** Takes the run that reads a file through the engine's own phases. The open files of one run share the result. */
export function survey(snapshot: Snapshot, options: DocumentaryOptions, file: string): Promise<RunSurvey> {
  const key = `survey ${JSON.stringify(options)} ${options.inPlace ? file : ''}`
  return snapshot.job().once(key, () => surveyAfresh(snapshot, options, file))
}

async function surveyAfresh(snapshot: Snapshot, typed: DocumentaryOptions, file: string): Promise<RunSurvey> {
  const job = snapshot.job()
  const options = { ...typed, types: await job.attemptAsync(() => expandPatterns(job, typed.types)) }
  const pages = (await pagesOfRun(snapshot, job, options, file)).map((page) => ({ ...page }))
  const build = createBuild(job, options, pages)
  const sheets = pages.map((page) => ({ page, sheet: new EditorSheet(snapshot, build, page, 'checking') }))
  const fragments = new Map<string, Fragment<Invocation>>()
  for (const { page, sheet } of sheets) {
    for (const fragment of await readFiles(sheet, page.files))
      fragments.set(fragment.scanned.source.locate(0).file, fragment)
  }
  for (const fragment of fragments.values()) await fragment.declare()
  for (const fragment of fragments.values()) await fragment.prepare()
  await Promise.all([...fragments.values()].map((fragment) => fragment.render()))
  // Where the names of the components are not all known, any tag may be a marker.
  if (options.inPlace && !componentNames(snapshot).includes(UNKNOWN)) {
    for (const region of fragments.get(file)?.slots ?? []) await job.attemptAsync(() => resultOfRegion(region))
  }
  for (const { page, sheet } of sheets) {
    // The markers that were not rendered have claimed their anchors, which stand in for their landmarks.
    sheet.parts.push({ landmarks: async () => [...sheet.anchors.all].map((anchor) => ({ anchor })) })
    // The check of links accepts any anchor on a page that is not written, which suits one with unknown parts.
    page.written = !sheet.hasUnknownParts && !isOverridden(job, METHOD_HEADING)
  }
  await warnOfDeadLinks(
    build,
    sheets.map(({ sheet }) => sheet),
  )
  return { build, fragments, diagnostics: job.result().diagnostics }
}
