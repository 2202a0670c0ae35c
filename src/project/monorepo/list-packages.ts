import path from 'node:path'
import { InputError } from '../../diagnostics/diagnostic.js'
import { realPath } from '../../disk/real-path.js'
import { glob, matchesGlob } from '../../job/glob.js'
import { Job } from '../../job/job.js'
import { readJsonObject } from '../../job/json.js'
import { MANIFEST } from '../../job/manifest.js'
import type { MonorepoPackage } from '../plan.js'
import { inDependencyOrder } from './dependency-order.js'
import { PNPM_FILE, packagePatterns } from './package-patterns.js'

/** The packages of the monorepo in the working folder, each after those that it depends on, and the root with them. */
export async function listPackages(job: Job): Promise<MonorepoPackage[]> {
  const patterns = await packagePatterns(job)
  if (!patterns) {
    throw new InputError(
      `This folder has no "workspaces" in ${MANIFEST}, and no "packages" in ${PNPM_FILE}.`,
      undefined,
      'Use --workspaces at the root of a monorepo.',
    )
  }
  const folders = [...packageFolders(job, patterns), '.']
  // A package.json that cannot be read is reported by that package's own run, and stops no other.
  const probe = new Job(job.workspace)
  const packages = folders.map((folder) => ({
    folder,
    manifest: probe.attempt(() => readJsonObject(probe, job.dependOn(`${folder}/${MANIFEST}`))) ?? {},
  }))
  return inDependencyOrder(packages).map(({ folder }) => ({
    folder,
    nested: folders
      .map((other) => path.posix.relative(folder, other))
      .filter((other) => /^(?!\.\.(\/|$))./.test(other)),
  }))
}

/** As in npm, an exclusion holds wherever it stands in the list, except for a later pattern that lies within it. */
function packageFolders(job: Job, typed: readonly string[]): string[] {
  const patterns = typed.map((text) => ({
    excludes: text.startsWith('!'),
    manifests: path.posix.join('.', text.replace(/^!/, '').replaceAll('\\', '/'), MANIFEST),
  }))
  const folders = patterns.flatMap(({ excludes, manifests }, index) => {
    if (excludes) return []
    const exclusions = patterns.filter(
      (other, at) => other.excludes && (at > index || !matchesGlob(manifests, other.manifests)),
    )
    return glob(job, manifests)
      .filter((file) => !exclusions.some((exclusion) => matchesGlob(file, exclusion.manifests)))
      .map((file) => path.posix.dirname(file))
  })
  // Several patterns or links may lead to one package, or to the root.
  const seen = new Set([realPath(job.workspace.cwd)])
  return folders.filter((folder) => {
    const real = realPath(job.workspace.resolve(folder))
    return !seen.has(real) && seen.add(real)
  })
}
