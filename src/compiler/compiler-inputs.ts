import path from 'node:path'
import { foldersUpFrom, isInstalled } from '../disk/paths.js'
import type { Job } from '../job/job.js'
import { MANIFEST } from '../job/manifest.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { resolverFor } from '../resolve/job-resolver.js'

type Kind = ReturnType<Job['kind']>

/** The compiler's own declarations, for which its version stands. */
const OWN_LIBRARY = /[\\/]lib[\\/]lib(?:\.[\w.]+)?\.d\.ts$/

/**
 * Makes a job depend on the files that the compiler read, and on the paths that it looked at as it followed imports:
 * a package that is installed or built later changes the result. All paths are absolute.
 */
export function dependOnCompilerInputs(job: Job, read: readonly string[], lookedAt: readonly string[]): void {
  const { settings } = resolverFor(job)
  for (const file of read.filter((each) => !OWN_LIBRARY.test(each))) settings.above(job.dependOn(file), MANIFEST)
  const wasRead = new Set(read)
  const kinds = new Map<string, Kind>()
  for (const target of lookedAt.filter((each) => !wasRead.has(each))) {
    for (const place of foldersUpFrom(target).reverse()) {
      if (!kinds.has(place)) kinds.set(place, dependOnPlace(job, place))
      if (kinds.get(place) !== 'folder') break
    }
  }
}

/** The compiler tries thousands of names among installed packages, so there a folder's listing stands for them all. */
function dependOnPlace(job: Job, place: string): Kind {
  const kind = job.workspace.kind(place)
  if (!kind && !isInstalled(path.dirname(place))) job.kind(place)
  if (kind === 'file') job.real(job.dependOn(place))
  if (kind !== 'folder' || !isInstalled(place)) return kind
  const entries = (orUndefined(() => job.list(place)) ?? []).map((name) => path.join(place, name))
  // A listing stays the same when the target of a link is built.
  for (const entry of entries) if (!job.workspace.kind(entry)) job.kind(entry)
  return kind
}
