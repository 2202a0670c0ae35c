import path from 'node:path'
import { realPath } from '../../disk/real-path.js'
import type { Snapshot } from '../../git/snapshot.js'
import type { WorkTree } from '../../git/work-tree.js'
import type { Job } from '../../job/job.js'
import type { TypesSchema } from '../../model/types.js'
import { readTypes } from '../../read/types/read-types.js'
import { declaredEntryPoints } from '../../resolve/entry-points/index.js'
import { CODE_FILE, stemOf } from '../../resolve/paths.js'

/** The two sides of a comparison, and the places that they are read from. */
export interface Sides {
  readonly repository: WorkTree
  readonly snapshot: Snapshot
  readonly ref: string
  readonly then: Job
  readonly now: Job
}

export type ModuleMap = Map<string, readonly TypesSchema[]>

/** The modules that a package's entry points lead to, in the release and now, without any that only one side can read. */
export function readEntryModules({
  repository,
  snapshot,
  ref,
  then,
  now,
}: Sides): [before: ModuleMap, after: ModuleMap] {
  const known = new Set(repository.run(['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0'))
  const fromRoot = (file: string): string =>
    path.relative(repository.root, realPath(now.workspace.resolve(file)) ?? file).replaceAll(path.sep, '/')
  const [olds, news] = [declaredEntryPoints(then), declaredEntryPoints(now)]
  const unreadable = new Set([...olds, ...news].flatMap((entry) => ('target' in entry ? entry.subpath : [])))
  for (const entry of news) {
    const missing = [entry, olds.find(({ subpath }) => subpath === entry.subpath)].find(
      (each) => each && 'target' in each,
    )
    if (!missing || !('target' in missing)) continue
    now.warn(
      `"${entry.importPath}" is not compared: ${missing.target} ${missing === entry ? 'does not exist' : `is not in git at ${ref}`}, and its source was not found.`,
      undefined,
      'Name the source in a "source" condition of "exports", or give tsconfig.json an "outDir".',
    )
  }
  const isCompared = (subpath: string): boolean =>
    !unreadable.has(subpath) || [olds, news].some((side) => !side.some((entry) => entry.subpath === subpath))
  const read = (job: Job, entries: typeof olds, isInGit: (file: string) => boolean): ModuleMap =>
    new Map(
      entries
        .filter(({ subpath }) => isCompared(subpath))
        .map((entry) => {
          // The release has no built files, so the same source must stand for them now.
          const file = 'file' in entry && (isInGit(entry.file) ? entry.file : (entry.source ?? entry.file))
          return [entry.subpath, [(file && readTypes(job, file)) || []].flat()]
        }),
    )
  const reader = now.part()
  const after = read(reader, news, (file) => known.has(fromRoot(file)))
  now.adopt(reader)
  const stems = new Set([...known].filter((file) => CODE_FILE.test(file)).map(stemOf))
  for (const [input, seen] of reader.record().inputs) {
    const file = seen === 'whole' && CODE_FILE.test(input) && now.kind(input) === 'file' && fromRoot(input)
    if (file && !stems.has(stemOf(file)) && snapshot.borrow(file))
      now.warn(`${now.workspace.relative(input)} is not in git, so it is taken to be as it was at ${ref}.`)
  }
  return [read(then, olds, () => true), after]
}
