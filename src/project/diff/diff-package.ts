import fs from 'node:fs'
import path from 'node:path'
import { formatLocation, InputError } from '../../diagnostics/diagnostic.js'
import { bumpOf } from '../../diff/change.js'
import type { PackageDiff } from '../../diff/report.js'
import { hasRisen, isAtMost, leastVersionAfter, versionIn } from '../../diff/versions.js'
import { pathFrom } from '../../disk/paths.js'
import { realPath } from '../../disk/real-path.js'
import type { GitSnapshot } from '../../git/snapshot.js'
import type { WorkTree } from '../../git/work-tree.js'
import { Job } from '../../job/job.js'
import { MANIFEST } from '../../job/manifest.js'
import { Workspace } from '../../job/workspace.js'
import { declaredEntryPoints } from '../../resolve/entry-points/index.js'
import { locateInJson } from '../config/json-path.js'
import { isMonorepoRoot } from '../monorepo/package-patterns.js'
import type { MonorepoPackage } from '../plan.js'
import { changesBetween } from './changes-between.js'
import { commitOf, latestRelease, NoReleaseError } from './find-release.js'
import { type PackageVersion, readPackageVersion } from './package-version.js'
import type { Sides } from './sides.js'

/** What the packages of one run have in common. */
export interface DiffRun {
  readonly repository: WorkTree
  readonly snapshot: GitSnapshot
  readonly ref?: string
  readonly check?: boolean
}

const LATER_COMMIT = 'Name a later commit, such as the one that added the schema: typtych diff COMMIT.'

/** Compares the package in the job's folder with a release. In a monorepo, one that cannot be compared is passed over. */
export async function diffPackage(job: Job, run: DiffRun, member?: MonorepoPackage): Promise<PackageDiff | undefined> {
  const after = await readPackageVersion(job, member)
  if (job.failed) return undefined
  if (!after.schemas && !after.programs.length && !declaredEntryPoints(job).length) {
    if (member) return undefined
    const hint = isMonorepoRoot(job)
      ? 'To compare each package of this monorepo, add --workspaces.'
      : `Add a schema to types/, or "exports" to ${MANIFEST}.`
    throw new InputError(
      'There is nothing to compare in this folder: it has no schema and no entry point.',
      undefined,
      hint,
    )
  }
  const isUnpublished = !!member && after.isPrivate
  try {
    return await diffWithRelease(after, { ...run, check: run.check && !isUnpublished }, member)
  } catch (error) {
    if (!member || !(error instanceof NoReleaseError)) throw error
    if (!isUnpublished) job.warn(error.message, undefined, error.hint)
    return undefined
  }
}

async function diffWithRelease(
  after: PackageVersion,
  run: DiffRun,
  member?: MonorepoPackage,
): Promise<PackageDiff | undefined> {
  const { repository, snapshot } = run
  const { job } = after
  const folder = pathFrom(repository.root, realPath(job.workspace.cwd) ?? '') || '.'
  const ref = run.ref ?? latestRelease(repository, { ...after, folder })
  snapshot.moveTo(commitOf(repository, run.ref ?? `refs/tags/${ref}`))
  snapshot.linkPackages(folder)
  const cwd = path.join(snapshot.root, folder)
  if (!fs.existsSync(cwd))
    throw new NoReleaseError(`This package's folder did not exist at ${ref}.`, undefined, LATER_COMMIT)
  const then = new Job(new Workspace({ cwd }))
  const sides = { repository, snapshot, ref, then, now: job }
  const before = await then.attemptAsync(() => readPackageVersion(then, member))
  const changes = before && !then.failed ? changesBetween(sides, before, after) : undefined
  passOnErrors(sides)
  if (job.failed) return undefined
  if (!before || !changes) {
    throw new NoReleaseError(
      `There is nothing to compare with at ${ref}: it has no schema or entry point that can be read.`,
      undefined,
      LATER_COMMIT,
    )
  }
  const bump = bumpOf(changes)
  const released = releasedVersion(ref, !run.ref || /^v\d/.test(ref), before, after)
  const leastVersion = released && leastVersionAfter(released, bump)
  const diff = { name: after.name ?? folder, ref, bump, leastVersion, changes }
  if (run.check) job.attempt(() => checkVersion(after, released, diff))
  return diff
}

/** The version in the release's package.json. Where only tags carry the version, that stands still, and the tag counts. */
function releasedVersion(
  ref: string,
  isVersionTag: boolean,
  { version: then }: PackageVersion,
  { version: now }: PackageVersion,
): string | undefined {
  const tagged = versionIn(/\d+\.\d+\.\d+\S*$/.exec(ref)?.[0])
  if (!tagged || !then) return then ?? tagged
  return isVersionTag && now === then && !isAtMost(tagged, then) ? tagged : then
}

/** Reports the errors of the release with their places in words. Its warnings are dropped, as nobody can mend them. */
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
