import type { WorkTree } from '../git/work-tree.js'
import type { Destination, PushTarget } from './push-target.js'

/** The remote's branches and tags as they are now, each with the object that it names. */
export type RemoteRefs = ReadonlyMap<string, string>

export function remoteRefsOf(repository: WorkTree, { remote }: PushTarget): RemoteRefs {
  const listed = repository.lines(['ls-remote', '--heads', '--tags', '--refs', '--', pushAddressOf(repository, remote)])
  return new Map(listed.map((line) => line.split('\t').reverse() as [string, string]))
}

/** Whether a tag or a branch here holds a commit, besides the pushed branch and git's copy of its destination. */
export function isHeldLocally(repository: WorkTree, commit: string, { branch }: PushTarget, to: Destination): boolean {
  const format = '--format=%(if)%(symref)%(then)%(else)%(refname)%(end)'
  return repository
    .lines(['for-each-ref', format, `--contains=${commit}`, 'refs/heads', 'refs/tags', 'refs/remotes'])
    .some((ref) => ref !== `refs/heads/${branch}` && ref !== `refs/remotes/${to.name}`)
}

/** Whether any of some refs of the remote holds a commit. If their history cannot be had, they are taken to. */
export function isHeldRemotely(
  repository: WorkTree,
  commit: string,
  { remote }: PushTarget,
  refs: RemoteRefs,
): boolean {
  if (!refs.size) return false
  const objects = [...refs.values()]
  const found = repository.lines(['cat-file', '--batch-check'], { input: asLines(objects) })
  const unknown = [...refs.keys()].filter((_, index) => found[index]?.endsWith(' missing'))
  if (unknown.length) {
    // Fetching from an address stores the commits and moves no ref.
    const quietly = ['--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--no-auto-gc']
    const fetch = ['fetch', ...quietly, '--stdin', '--', pushAddressOf(repository, remote)]
    repository.attempt(fetch, { input: asLines(unknown) })
  }
  const input = asLines([commit, ...objects.map((object) => `^${object}`)])
  const unreached = repository.attempt(['rev-list', '--max-count=1', '--stdin'], { input })
  return !unreached.succeeded || !unreached.stdout.length
}

function pushAddressOf(repository: WorkTree, remote: string): string {
  return repository.ask('remote', 'get-url', '--push', '--', remote) ?? remote
}

function asLines(items: readonly string[]): string {
  return `${items.join('\n')}\n`
}
