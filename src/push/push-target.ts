import { InputError } from '../diagnostics/diagnostic.js'
import type { WorkTree } from '../git/work-tree.js'

/** Where a plain `git push` sends the branch that is checked out. */
export interface PushTarget {
  readonly branch: string
  readonly remote: string
  /** One for each address of the remote and each refspec that matches the branch. */
  readonly destinations: readonly Destination[]
}

export interface Destination {
  /** The ref on the remote, such as `refs/heads/main`. */
  readonly ref: string
  /** The name that users know it by, such as `origin/main`. */
  readonly name: string
  /** `diverged` means that the ref has commits that the branch lacks. */
  readonly state: 'current' | 'behind' | 'diverged'
}

/** The flags of `git push --porcelain`: see "Output" in git-push(1). Any other is a forced or a refused update. */
const STATES: Readonly<Record<string, Destination['state']>> = { '=': 'current', ' ': 'behind', '*': 'behind' }

/**
 * Asks git with a dry run, since `@{push}` has no answer for a fork under the default settings.
 * Throws an `InputError` if git would not push the branch, or cannot reach the remote.
 */
export function pushTargetOf(repository: WorkTree): PushTarget {
  const head = repository.ask('symbolic-ref', '--quiet', 'HEAD')
  if (!head) throw new InputError(`Cannot push: no branch is checked out in ${repository.root}.`)
  const branch = shortName(head)
  const remote = repository.ask('for-each-ref', '--format=%(push:remotename)', head) || defaultRemote(repository)
  const { stdout, complaint } = repository.attempt(['push', '--dry-run', '--porcelain', '--no-verify', '--', remote])
  const updates = [...stdout.toString().matchAll(/^(.)\t([^:\t]+):([^\t]+)\t/gm)]
  const destinations = updates.flatMap(([, flag = '', source, ref = '']): Destination[] =>
    source === head || source === 'HEAD'
      ? [{ ref, name: `${remote}/${shortName(ref)}`, state: STATES[flag] ?? 'diverged' }]
      : [],
  )
  if (destinations.length) return { branch, remote, destinations }
  throw new InputError(
    `Cannot push: git push does not send the branch ${branch} anywhere from ${repository.root}.`,
    undefined,
    (!updates.length && complaint) || `Push it once yourself: git push --set-upstream ${remote} ${branch}`,
  )
}

function defaultRemote(repository: WorkTree): string {
  const [only, ...others] = repository.lines(['remote'])
  return only && !others.length ? only : 'origin'
}

function shortName(ref: string): string {
  return ref.replace(/^refs\/heads\//, '')
}
