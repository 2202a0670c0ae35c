import type { DiffOptions } from '../../../types/diff.js'
import { type Diagnostic, hasErrors, InputError, UsageError } from '../../diagnostics/diagnostic.js'
import { bumpOf, type InterfaceChange, type Level } from '../../diff/change.js'
import { changesOf, type PackageDiff, reportOf } from '../../diff/report.js'
import { Snapshot } from '../../git/snapshot.js'
import { WorkTree } from '../../git/work-tree.js'
import { Job } from '../../job/job.js'
import type { Workspace } from '../../job/workspace.js'
import { inEachPackage } from '../monorepo/each-package.js'
import { type MonorepoPackage, survive } from '../plan.js'
import { type DiffRun, diffPackage } from './diff-package.js'
import { commitOf } from './find-release.js'

/** How a project differs from a release. */
export interface DiffResult {
  /** The part of the version that the gravest change must raise. It tells nothing if `packages` is empty. */
  readonly bump: Level | 'none'
  readonly changes: readonly InterfaceChange[]
  /** Each package that could be compared. Without `workspaces` there is at most one. */
  readonly packages: readonly PackageDiff[]
  /** What the command would print, in the `format` that was asked for. */
  readonly report: string
  readonly diagnostics: readonly Diagnostic[]
}

const FORMATS = ['text', 'markdown', 'json']

export async function runDiff(
  workspace: Workspace,
  { ref, check, format = 'text', workspaces = false }: DiffOptions,
): Promise<DiffResult> {
  if (!FORMATS.includes(format))
    throw new UsageError(`The format must be one of ${FORMATS.join(', ')}, not "${format}".`)
  const job = new Job(workspace)
  const packages: PackageDiff[] = []
  const compareIn = async (within: Job, run: DiffRun, member?: MonorepoPackage): Promise<void> => {
    const diff = await survive(within, () => diffPackage(within, run, member))
    if (diff) packages.push(diff)
  }
  await job.attemptAsync(async () => {
    const repository = WorkTree.around(workspace.cwd)
    if (!repository)
      throw new InputError(
        'This folder is not in a git repository.',
        undefined,
        'Run typtych diff in a clone that has the release to compare with.',
      )
    if (ref !== undefined) commitOf(repository, ref)
    const run = { repository, snapshot: new Snapshot(repository), ref, check }
    try {
      if (!workspaces) return await compareIn(job, run)
      const { diagnostics } = await inEachPackage(workspace, async (each, member) => {
        const within = new Job(each)
        await compareIn(within, run, member)
        return { ...within.result(), changes: [] }
      })
      job.replay({ inputs: [], sources: [], diagnostics })
      if (!packages.length && !hasErrors(diagnostics))
        job.error(
          'No package of this monorepo has a release to compare with.',
          undefined,
          'Tag each release as name@1.2.3, or name a commit: typtych diff COMMIT --workspaces.',
        )
    } finally {
      run.snapshot.remove()
    }
  })
  const changes = changesOf(packages, workspaces)
  const report = packages.length ? reportOf(packages, format, workspaces) : ''
  return { bump: bumpOf(changes), changes, packages, report, diagnostics: job.result().diagnostics }
}
