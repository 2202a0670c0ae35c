// The commits that `--push` makes are marked in the branch's reflog. A mark in the commit itself would travel to other
// clones, and would survive a cherry-pick or an amendment.
import type { WorkTree } from '../git/work-tree.js'

const MARK = 'documentary --push'
const MARKED_ENTRY = new RegExp(`^(\\w+) ${MARK}(?: replacing (\\w+))?: `)

/** Commits some files, given with their letters of `git status`, in place of the last commit if `replaced` names it. */
export function commitAsOwn(
  repository: WorkTree,
  changes: ReadonlyMap<string, string>,
  message: string,
  replaced?: string,
): void {
  const untracked = [...changes].flatMap(([file, state]) => (state === '??' ? file : []))
  if (untracked.length) repository.runOn(untracked, ['add', '--intent-to-add'])
  const amend = replaced ? ['--amend', '--allow-empty'] : []
  // `--only` keeps whatever else the user has staged out of the commit.
  const command = ['commit', '--quiet', '--only', ...amend, '--cleanup=whitespace', `--message=${message}`]
  repository.runOn([...changes.keys()], command, {
    GIT_REFLOG_ACTION: replaced ? `${MARK} replacing ${replaced}` : MARK,
  })
}

/**
 * The last commit, and then each that it replaced in turn, if this user's `--push` made it here with this message.
 * Otherwise the list is empty.
 */
export function ownVersionsOfHead(repository: WorkTree, message: string): string[] {
  const ask = (...args: string[]): string[] => repository.ask(...args)?.split('\n') ?? []
  const [head = '', author, ...body] = ask(
    'log',
    '-1',
    '--no-show-signature',
    '--format=%H%n%an <%ae>%n%B',
    'HEAD',
    '--',
  )
  if (body.join('\n') !== message || !repository.ask('var', 'GIT_AUTHOR_IDENT')?.startsWith(`${author} `)) return []
  const [branch = 'HEAD'] = ask('symbolic-ref', '--quiet', 'HEAD')
  const replacedBy = new Map<string, string | undefined>()
  for (const entry of ask('log', '--walk-reflogs', '--no-show-signature', '--format=%H %gs', branch, '--')) {
    const [, commit, replaced] = MARKED_ENTRY.exec(entry) ?? []
    if (commit) replacedBy.set(commit, replaced ?? replacedBy.get(commit))
  }
  const versions = new Set(replacedBy.has(head) ? [head] : [])
  for (const version of versions) versions.add(replacedBy.get(version) ?? version)
  return [...versions]
}
