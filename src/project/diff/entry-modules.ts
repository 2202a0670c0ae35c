import { TYPESCRIPT } from '../../disk/file-kinds.js'
import type { Job } from '../../job/job.js'
import type { TypesSchema } from '../../model/types.js'
import { readTypes } from '../../read/types/read-types.js'
import { declaredEntryPoints, type EntryPoint, type MissingEntryPoint } from '../../resolve/entry-points/index.js'
import { isDeclarations } from '../../resolve/paths.js'
import { IgnoredFiles } from './ignored-files.js'
import type { Sides } from './sides.js'

export type ModuleMap = Map<string, readonly TypesSchema[]>

/** The file to read for each key of `exports`. A module that only one side has needs none. */
type FilesBySubpath = Map<string, string | undefined>

/** The modules that a package's entry points lead to, in the release and now, less any that a side cannot read. */
export function readEntryModules(sides: Sides): [before: ModuleMap, after: ModuleMap] {
  const { then, now, ref } = sides
  const ignored = new IgnoredFiles(sides)
  const olds = new Map(declaredEntryPoints(then).map((entry) => [entry.subpath, entry]))
  const before: FilesBySubpath = new Map([...olds.keys()].map((subpath) => [subpath, undefined]))
  const after: FilesBySubpath = new Map()
  for (const entry of declaredEntryPoints(now)) {
    const { subpath } = entry
    const old = olds.get(subpath)
    // The main module is read even if it is new, since the release may have described it in schemas.
    if (!old) after.set(subpath, subpath === '.' && 'file' in entry ? entry.file : undefined)
    else if ('file' in old && 'file' in entry) {
      before.set(subpath, old.file)
      after.set(subpath, counterpartOf(old, entry, ignored))
    } else {
      before.delete(subpath)
      if ('target' in entry) warnOfMissing(now, entry, 'does not exist')
      else if ('target' in old) warnOfMissing(now, old, `is not in git at ${ref}`)
    }
  }
  const reader = now.part()
  const modules = read(reader, after)
  now.adopt(reader)
  ignored.lendThoseReadBy(reader)
  return [read(then, before), modules]
}

/** The file to compare with the release, which has no built files, and may lack declarations for its JavaScript. */
function counterpartOf(old: EntryPoint, { file, source = file }: EntryPoint, ignored: IgnoredFiles): string {
  const gainedDeclarations = !TYPESCRIPT.test(old.file) && isDeclarations(file)
  return gainedDeclarations || ignored.has(file) ? source : file
}

function read(job: Job, files: FilesBySubpath): ModuleMap {
  return new Map([...files].map(([subpath, file]) => [subpath, [(file && readTypes(job, file)) || []].flat()]))
}

function warnOfMissing(job: Job, { importPath, target }: MissingEntryPoint, cause: string): void {
  job.warn(
    `"${importPath}" is not compared: ${target} ${cause}, and its source was not found.`,
    undefined,
    'Name the source in a "source" condition of "exports", or give tsconfig.json an "outDir".',
  )
}
