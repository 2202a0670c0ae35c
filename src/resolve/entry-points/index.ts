import { TYPESCRIPT } from '../../disk/file-kinds.js'
import type { Job } from '../../job/job.js'
import { packageName, readManifest } from '../../job/manifest.js'
import { orUndefined } from '../../js-utils/or-undefined.js'
import { isBuiltDeclarations } from '../built-declarations.js'
import { declarationsOf } from '../paths.js'
import { SourceFinder } from './sources.js'
import { type Subpath, subpathsOf } from './subpaths.js'

/** A module that a package's users can import. Its paths are from the working folder, and each is a file that exists. */
export interface EntryPoint {
  /** What users import, such as `shelf` or `shelf/tools`. */
  readonly importPath: string
  /** The key in `exports`, such as `.` or `./tools`. */
  readonly subpath: string
  /** The file that best describes the module: TypeScript source, hand-written declarations, or else JavaScript. */
  readonly file: string
  /** The code as its author wrote it, which runs with no build. It is `javascript` where nothing is built. */
  readonly source?: string
  /** The JavaScript that package.json names. */
  readonly javascript?: string
}

/** An import path of package.json that leads to no file, built or not. */
export interface MissingEntryPoint {
  readonly importPath: string
  readonly subpath: string
  /** The path that package.json gives. */
  readonly target: string
}

/** The entry points of the package in the working folder, the main one first. Of two with one file, the first counts. */
export function entryPoints(job: Job): EntryPoint[] {
  const found = declaredEntryPoints(job).filter((entry) => 'file' in entry)
  return found.filter((entry) => found.find(({ file }) => file === entry.file) === entry)
}

/** The other import paths that share an entry point's file, less those that only spell out its own, as `/index.js` does. */
export function otherPathsOf(job: Job, { file, importPath }: EntryPoint): string[] {
  const bare = (typed: string): string => typed.replace(/\.[cm]?js$/, '').replace(/\/index$/, '')
  return declaredEntryPoints(job).flatMap((entry) =>
    'file' in entry && entry.file === file && bare(entry.importPath) !== bare(importPath) ? entry.importPath : [],
  )
}

export function missingEntryPoints(job: Job): MissingEntryPoint[] {
  return declaredEntryPoints(job).filter((entry) => 'target' in entry)
}

/** Every import path of package.json, also those that share a file or lead to none. */
export function declaredEntryPoints(outer: Job): (EntryPoint | MissingEntryPoint)[] {
  return outer.once('entry points', (job) => {
    const manifest = readManifest(job) ?? {}
    const name = packageName(job, manifest)
    const sources = new SourceFinder(job, manifest)
    return subpathsOf(job, manifest, sources).flatMap<EntryPoint | MissingEntryPoint>((subpath) => {
      const importPath = name + subpath.key.slice(1)
      const files = filesOf(job, sources, subpath)
      if (files) return { importPath, subpath: subpath.key, ...files }
      return subpath.isImplied ? [] : { importPath, subpath: subpath.key, target: subpath.targets[0] ?? '' }
    })
  })
}

function filesOf(
  job: Job,
  sources: SourceFinder,
  subpath: Subpath,
): Omit<EntryPoint, 'importPath' | 'subpath'> | undefined {
  const exists = (file: string): boolean => job.kind(file) === 'file'
  const besides = (file: string): string[] => declarationsOf(file).map((found) => job.workspace.relative(found))
  const scripts = subpath.targets.filter((target) => !TYPESCRIPT.test(target))
  const javascript = scripts.find(exists)
  const declarations = subpath.targets.flatMap(besides).find(exists)
  const source = sources.behind(subpath) ?? (javascript && !sources.isBuilt(javascript) ? javascript : undefined)
  const isHandWritten = (file: string | undefined): boolean =>
    !!file && exists(file) && !sources.isBuilt(file) && !orUndefined(() => isBuiltDeclarations(job, file))
  const described =
    source && !TYPESCRIPT.test(source) ? [declarations, ...besides(source)].find(isHandWritten) : undefined
  const file = described ?? source ?? declarations ?? javascript
  return file === undefined ? undefined : { file, source, javascript }
}
