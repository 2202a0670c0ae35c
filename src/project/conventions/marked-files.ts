import type { TypalOptions } from '../../../types/typal.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { SCRIPT_NAMES } from '../../disk/file-kinds.js'
import { isAtOrBelow } from '../../disk/paths.js'
import { findComments } from '../../inject/comments.js'
import { findMarkers, MAY_BE_MARKED, type ScriptMarker } from '../../inject/markers.js'
import { Job } from '../../job/job.js'
import { matchesOf } from '../../job/patterns.js'
import { filesInFolder } from '../../job/walk.js'

const FOLDERS = ['types', 'src']

/**
 * A run of typal for each file with a marker. It takes the flags of the package script that names the file, because
 * they may be all that says which mode the file is in, and a run in another mode would ruin it.
 */
export async function markedFiles(
  job: Job,
  scripted: readonly TypalOptions[],
  isOwn: (file: string) => boolean,
): Promise<TypalOptions[]> {
  const calls = await Promise.all(
    scripted.map(async (options) => {
      const matches = await Promise.all(options.sources.map((source) => matchesOf(job, source)))
      return { ...options, sources: matches.flat() }
    }),
  )
  const files = FOLDERS.flatMap((folder) => filesInFolder(job, folder, SCRIPT_NAMES))
  return files.filter(isOwn).flatMap((file) => {
    const { source, markers } = markersIn(job, file) ?? {}
    if (!source || !markers) return []
    const runs = calls.filter(({ sources }) => sources.some((start) => isAt(job, file, start)))
    const inPlace = runs.find(({ output, template }) => !template && (!output || isAt(job, file, output)))
    if (inPlace) return { ...inPlace, output: undefined, sources: [file] }
    // The script copies the file elsewhere, and leaves its markers empty.
    if (runs.length) return []
    return { sources: [file], ...(markers.some(({ keywords }) => keywords.size) ? {} : modeOf(source)) }
  })
}

/** A file's markers, if it has any, even faulty ones. The file's own run reports a fault, so that it stops no other. */
function markersIn(job: Job, file: string): { source: SourceFile; markers: ScriptMarker[] } | undefined {
  const probe = new Job(job.workspace)
  const source = probe.attempt(() => probe.readAsSaved(job.dependOn(file)))
  if (!source || !MAY_BE_MARKED.test(source.text)) return undefined
  const markers = findMarkers(probe, source, findComments(source.text))
  return markers.length || probe.result().diagnostics.length ? { source, markers } : undefined
}

function isAt(job: Job, file: string, start: string): boolean {
  return isAtOrBelow(file, job.workspace.relative(start))
}

/** The mode of a file whose markers name none, going by its name and by what was last generated in it. */
function modeOf({ path, text }: SourceFile): Pick<TypalOptions, 'externs' | 'closure'> {
  const isExterns = /(?:^|[/.-])externs[/.]/.test(path) || /^(?:\/\*)?[ \t]*\* @externs\b/m.test(text)
  if (isExterns || /\.xml \*\/\r?\n\/\*\* @const \*\/\r?\nvar /.test(text)) return { externs: true }
  return / @suppress \{nonStandardJsDocs\}\r?\n \* @typedef /.test(text) ? { closure: true } : {}
}
