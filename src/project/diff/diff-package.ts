import fs from 'node:fs'
import path from 'node:path'
import { formatLocation, InputError } from '../../diagnostics/diagnostic.js'
import { comparePrograms } from '../../diff/arguments/compare-programs.js'
import { bumpOf, type InterfaceChange, LEVELS } from '../../diff/change.js'
import type { PackageDiff } from '../../diff/report.js'
import { compareModules } from '../../diff/types/compare-modules.js'
import { hasRisen, leastVersionAfter, versionIn } from '../../diff/versions.js'
import { realPath } from '../../disk/real-path.js'
import type { Snapshot } from '../../git/snapshot.js'
import type { WorkTree } from '../../git/work-tree.js'
import { Job } from '../../job/job.js'
import { MANIFEST } from '../../job/manifest.js'
import { Workspace } from '../../job/workspace.js'
import { declaredEntryPoints } from '../../resolve/entry-points/index.js'
import { locateInJson } from '../config/json-path.js'
import { isMonorepoRoot } from '../monorepo/package-patterns.js'
import type { MonorepoPackage } from '../plan.js'
import { type ModuleMap, readEntryModules, type Sides } from './entry-modules.js'
import { commitOf, latestRelease } from './find-release.js'
import { type PackageVersion, readPackageVersion } from './package-version.js'

/** What the packages of one run have in common. */
export interface DiffRun {
  readonly repository: WorkTree
  readonly snapshot: Snapshot
  readonly ref?: string
  readonly check?: boolean
}

/** Compares the package in the job's folder with a release. In a monorepo, one that cannot be compared is passed over. */
export async function diffPackage(job: Job, run: DiffRun, member?: MonorepoPackage): Promise<PackageDiff | undefined> {
  const { repository, snapshot } = run
  const passOver = (message: string, hint?: string): undefined => {
    if (!member) job.error(message, undefined, hint)
    else if (!after.isPrivate) job.warn(message, undefined, hint)
    return undefined
  }
  const after = await readPackageVersion(job, member)
  if (job.failed) return undefined
  if (!after.schemas && !after.programs.length && !declaredEntryPoints(job).length) {
    if (member) return undefined
    const hint = isMonorepoRoot(job)
      ? 'To compare each package of this monorepo, add --workspaces.'
      : `Add a schema to types/, or "exports" to ${MANIFEST}.`
    return passOver('There is nothing to compare in this folder: it has no schema and no entry point.', hint)
  }
  const folder = path.relative(repository.root, realPath(job.workspace.cwd) ?? '').replaceAll(path.sep, '/') || '.'
  const finder = new Job(job.workspace)
  const ref = run.ref ?? finder.attempt(() => latestRelease(repository, { ...after, folder }))
  const [notFound] = finder.result().diagnostics
  if (ref === undefined) return passOver(notFound?.message ?? '', notFound?.hint)
  snapshot.moveTo(commitOf(repository, run.ref ?? `refs/tags/${ref}`))
  snapshot.linkPackages(folder)
  const cwd = path.join(snapshot.root, folder)
  if (!fs.existsSync(cwd))
    return passOver(`This package's folder did not exist at ${ref}.`, 'Name a later commit: typtych diff COMMIT.')
  const then = new Job(new Workspace({ cwd }))
  const before = await then.attemptAsync(() => readPackageVersion(then, member))
  const sides = { repository, snapshot, ref, then, now: job }
  const found = before && !then.failed ? [typeChanges(sides, before, after), commandChanges(sides, before, after)] : []
  passOnErrors(sides)
  if (!before || job.failed) return undefined
  if (found.every((changes) => !changes))
    return passOver(
      `There is nothing to compare with at ${ref}: it has no schema or entry point that can be read.`,
      'Name a later commit, such as the one that added the schema: typtych diff COMMIT.',
    )
  const added = before.programs.length || before.hasCommands ? [] : comparePrograms([], after.programs)
  const changes = [...found.flatMap((each) => each ?? []), ...added].sort(
    (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
  )
  const bump = bumpOf(changes)
  const released = before.version ?? versionIn(/\d+\.\d+\.\d+\S*$/.exec(ref)?.[0])
  const diff = {
    name: after.name ?? folder,
    ref,
    bump,
    leastVersion: released && leastVersionAfter(released, bump),
    changes,
  }
  if (run.check && !(member && after.isPrivate)) job.attempt(() => checkVersion(after, released, diff))
  return diff
}

/** The changes in the types, or `undefined` if the release does not say what they were. */
function typeChanges(sides: Sides, before: PackageVersion, after: PackageVersion): InterfaceChange[] | undefined {
  const compare = (olds: ModuleMap, news: ModuleMap): InterfaceChange[] =>
    compareModules({ ...before, modules: olds }, { ...after, modules: news })
  const asModule = ({ schemas = [] }: PackageVersion): ModuleMap => new Map([['.', schemas]])
  if (before.schemas && after.schemas) return compare(asModule(before), asModule(after))
  const [olds, news] = sides.then.attempt(() => readEntryModules(sides)) ?? []
  if (olds?.size && news) return compare(olds, news)
  if (before.schemas) return compare(asModule(before), news?.size ? news : asModule(after))
  if (!after.schemas || !before.programs.length) return undefined
  sides.now.warn(`The types are not compared: nothing describes them at ${sides.ref}.`)
  return undefined
}

/** The changes in the command lines, or `undefined` if the release does not say what they were. */
function commandChanges(
  { now, ref }: Sides,
  before: PackageVersion,
  after: PackageVersion,
): InterfaceChange[] | undefined {
  if (before.programs.length) return comparePrograms(before.programs, after.programs)
  if (before.hasCommands && after.programs.length)
    now.warn(`The command line is not compared: no schema describes it at ${ref}.`)
  return undefined
}

/** An error in the release is told by its place there, which is no place in the work tree. Its warnings are past mending. */
function passOnErrors({ then, now, ref, snapshot }: Sides): void {
  for (const { severity, message, location } of then.result().diagnostics) {
    if (severity !== 'error') continue
    const place = location ? ` in ${formatLocation(location)}` : ''
    now.error(
      `At ${ref}${place}: ${message.replaceAll(snapshot.root + path.sep, '')}`,
      undefined,
      'Name a commit that can be read: typtych diff COMMIT.',
    )
  }
}

function checkVersion(
  { job, version }: PackageVersion,
  released: string | undefined,
  { ref, bump, leastVersion }: PackageDiff,
): void {
  if (bump === 'none') return
  if (!version || !released)
    throw new InputError(`Cannot check the version: ${MANIFEST} has no valid one${version ? ` at ${ref}` : ''}.`)
  if (hasRisen(version, released, bump)) return
  const place = locateInJson(job.read(MANIFEST), ['version'])
  throw new InputError(
    `A ${bump} change since ${ref} needs version ${leastVersion} or later, and this is ${version}.`,
    place,
  )
}
