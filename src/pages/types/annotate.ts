import { InputError } from '../../diagnostics/diagnostic.js'
import { formatted } from '../../format/formatted.js'
import type { Job } from '../../job/job.js'
import { isJsonObject, type JsonObject, readJsonObject } from '../../job/json.js'
import { emitManifestField, MANIFEST } from '../../job/manifest.js'
import { withLineEnds } from '../../text/encoding.js'
import type { Build } from '../build.js'
import { pageUrl, repositoryOf } from '../repository.js'
import { typeDirectoryOf } from './type-directory.js'
import { typedefsPath } from './typedefs-file.js'

/** Publishes where the pages document each type, in the file that `<include-typedefs>` reads in other packages. */
export async function annotate(build: Build): Promise<void> {
  if (build.pages.some((page) => page.job.failed)) return
  const job = build.job.part()
  await job.attemptAsync(async () => {
    const manifest = readJsonObject(job, MANIFEST)
    const file = typedefsPath(manifest)
    // A README and a wiki are built apart, and each keeps the other's entries.
    const entries = {
      ...(job.kind(file) && withoutNulls(readJsonObject(job, file))),
      ...entriesOf(build, job, manifest),
    }
    job.emit({
      path: file,
      text: await formatted(job, build.options, file, jsonLike(job, file, entries)),
      spliced: true,
    })
    if (manifest.typedefs === undefined) emitManifestField(job, 'typedefs', file)
  })
}

function entriesOf(build: Build, job: Job, manifest: JsonObject): JsonObject {
  const repository = repositoryOf(manifest)
  if (!repository) {
    throw new InputError(
      'Cannot publish links to the types: package.json does not say where the repository is.',
      job.read(MANIFEST).locate(0),
      'Add "repository": "github:owner/name".',
    )
  }
  const entries = new Map<string, unknown>()
  for (const { type, page, anchor } of typeDirectoryOf(build).placements) {
    const link = `${pageUrl(repository, page, !!build.options.gitlab)}#${anchor}`
    if (!entries.has(type.fullName)) entries.set(type.fullName, { link, description: type.description })
  }
  return Object.fromEntries(entries)
}

/** Earlier releases wrote `null` for an empty description. */
function withoutNulls(entries: JsonObject): JsonObject {
  const mended = (entry: unknown): unknown =>
    isJsonObject(entry) && entry.description === null ? { ...entry, description: '' } : entry
  return Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, mended(entry)]))
}

/** JSON with the indent, line ends and last line break that a file has. */
function jsonLike(job: Job, path: string, value: JsonObject): string {
  const old = job.kind(path) && job.readAsSaved(path)
  const indent = old?.text.match(/^[ \t]+(?=")/m)?.[0] ?? 2
  const text = JSON.stringify(value, null, indent) + (!old || /[\r\n]$/.test(old.text) ? '\n' : '')
  return withLineEnds(text, old?.format.lineEnd ?? '\n')
}
