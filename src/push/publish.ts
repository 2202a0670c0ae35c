import { InputError } from '../diagnostics/diagnostic.js'
import type { WorkTree } from '../git/work-tree.js'
import { isHeldLocally, isHeldRemotely, remoteRefsOf } from './holders.js'
import { commitAsOwn, ownVersionsOfHead } from './own-commits.js'
import { type PushTarget, pushTargetOf } from './push-target.js'

/** Permission to replace the last commit. */
interface Replacement {
  readonly head: string
  /** The version of that commit which the remote has, if it has one. The push may drop this commit and no other. */
  readonly published?: string
}

/** Commits some changed files and pushes the branch. Returns where it went, such as `origin/main`. */
export function publish(repository: WorkTree, changes: ReadonlyMap<string, string>, message: string): string[] {
  const versions = ownVersionsOfHead(repository, message)
  if (!changes.size && !versions.length) return []
  const target = pushTargetOf(repository)
  const { branch, remote, destinations } = target
  if (!changes.size && destinations.every(({ state }) => state === 'current')) return []
  const { head, published } = replacementOf(repository, target, versions) ?? {}
  const diverged = destinations.find(({ state }) => state === 'diverged')
  if (diverged && !published) {
    const hint = 'Take them in first: git pull --rebase --autostash'
    throw new InputError(`Cannot push: ${diverged.name} has commits that ${branch} lacks.`, undefined, hint)
  }
  if (changes.size) commitAsOwn(repository, changes, message, head)
  const made = repository.run(['rev-parse', 'HEAD']).trim()
  const refs = [...new Set(destinations.map(({ ref }) => ref))]
  const lease = published ? [`--force-with-lease=${refs[0]}:${published}`] : []
  try {
    repository.run([
      'push',
      '--quiet',
      '--no-follow-tags',
      ...lease,
      '--',
      remote,
      ...refs.map((ref) => `${made}:${ref}`),
    ])
  } catch (error) {
    // The remote still has the replaced commit, and someone may have built on it, so the branch goes back to it.
    if (head && published) repository.ask('update-ref', '-m', 'push refused', `refs/heads/${branch}`, head, made)
    throw error
  }
  return [...new Set(destinations.map(({ name }) => name))]
}

/** A commit may be replaced if nothing else holds it. A push to several places might replace it in only some. */
function replacementOf(repository: WorkTree, target: PushTarget, versions: readonly string[]): Replacement | undefined {
  const [head] = versions
  const [destination, ...others] = target.destinations
  if (!head || !destination || others.length) return undefined
  const refs = new Map(remoteRefsOf(repository, target))
  const published = versions.find((version) => version === refs.get(destination.ref))
  if (published) refs.delete(destination.ref)
  const isHeld = (commit: string): boolean =>
    isHeldLocally(repository, commit, target, destination) || isHeldRemotely(repository, commit, target, refs)
  return [...new Set([head, published ?? head])].some(isHeld) ? undefined : { head, published }
}
