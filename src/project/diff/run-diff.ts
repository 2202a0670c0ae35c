import type { DiffOptions } from '../../../types/diff.js'
import { hasErrors, InputError, UsageError } from '../../diagnostics/diagnostic.js'
import { bumpOf } from '../../diff/change.js'
import { changesOf, type DiffResult, type PackageDiff, reportOf } from '../../diff/report.js'
import { GitSnapshot } from '../../git/snapshot.js'
import { WorkTree } from '../../git/work-tree.js'
import { Job } from '../../job/job.js'
import type { Workspace } from '../../job/workspace.js'
import { inEachPackage } from '../monorepo/each-package.js'
import { type MonorepoPackage, survive } from '../plan.js'
import { type DiffRun, diffPackage } from './diff-package.js'
import { commitOf, hintIn } from './find-release.js'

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
    const run = { repository, snapshot: new GitSnapshot(repository), ref, check }
    try {
      if (!workspaces) return await compareIn(job, run)
      const { diagnostics } = await inEachPackage(workspace, async (each, member) => {
        const within = new Job(each)
        await compareIn(within, run, member)
        return { ...within.result(), changes: [] }
      })
      job.passOn(diagnostics)
      if (!packages.length && !hasErrors(diagnostics))
        job.error(
          'No package of this monorepo has a release to compare with.',
          undefined,
          hintIn(repository, 'Tag each release as name@1.2.3, or name a commit: typtych diff COMMIT --workspaces.'),
        )
    } finally {
      run.snapshot.remove()
    }
  })
  const changes = changesOf(packages, workspaces)
  const report = packages.length ? reportOf(packages, format, workspaces) : ''
  return { bump: bumpOf(changes), changes, packages, report, diagnostics: job.result().diagnostics }
}
