import { WorkTree } from '../../git/work-tree.js'
import type { Job } from '../../job/job.js'
import { orUndefined } from '../../js-utils/or-undefined.js'

/** Warns of the files that git would leave out of a commit, without which `check` fails in a fresh clone. */
export function warnOfIgnored(job: Job, files: readonly string[]): void {
  const tree = files.length ? orUndefined(() => WorkTree.around(job.workspace.cwd)) : undefined
  const isIgnored = (file: string): unknown =>
    tree?.ask('ls-files', '--others', '--ignored', '--exclude-standard', '--', job.workspace.resolve(file))
  const ignored = [...new Set(files)].filter(isIgnored)
  if (!ignored.length) return
  const hint = 'A fresh clone needs what "init" wrote. Change .gitignore, or commit with "git add --force".'
  job.warn(`Git ignores ${ignored.join(', ')}.`, undefined, hint)
}
