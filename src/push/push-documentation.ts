import path from 'node:path'
import { InputError } from '../diagnostics/diagnostic.js'
import { realPath } from '../disk/real-path.js'
import { type Upstream, WorkTree } from '../git/work-tree.js'
import { type JobResult, STDOUT } from '../job/output.js'
import { PAGE_FILE } from '../pages/sources.js'

const OWN_FOLDER = '.documentary'

export interface PushOptions {
  /** The message of the commit, by which the next push also recognises the commit to amend. */
  readonly message: string
  /** The files and folders of the pages, from the working folder. */
  readonly sources: readonly string[]
}

/** Throws an `InputError` if what is written at the absolute path `output` could never be pushed. */
export function checkPushable(output: string): void {
  repositoryOf(output).upstream()
}

/**
 * Commits the documentation that has changed, in each repository that holds some (a wiki has its own), and pushes it.
 * Returns the branches that it pushed, such as `origin/main`.
 */
export function pushDocumentation(result: JobResult, options: PushOptions): string[] {
  const resolve = (file: string): string => asGitSees(path.resolve(result.cwd, file))
  // `-a` adds a key to package.json, but the rest of that file is no documentation.
  const outputs = result.outputs.flatMap(({ path: file }) =>
    file === STDOUT || file === 'package.json' ? [] : resolve(file),
  )
  const sources = options.sources.map(resolve)
  const written = new Set(outputs)
  const inputs = new Set(result.inputs.map(resolve))
  const ownFolders = [result.cwd, ...outputs.map((file) => path.dirname(file))].map((folder) =>
    resolve(path.join(folder, OWN_FOLDER)),
  )
  const folders = [...new Set([...sources, ...ownFolders])]
  const isDocumentation = (file: string, state: string): boolean =>
    written.has(file) ||
    (folders.some((folder) => isWithin(file, folder)) &&
      !isWithin(file, resolve(`${OWN_FOLDER}/cache`)) &&
      (inputs.has(file) || (state.includes('D') && PAGE_FILE.test(file))))
  const repositories = [
    ...sources.flatMap((source) => WorkTree.around(source) ?? []),
    ...[...new Set(outputs.map((file) => path.dirname(file)))].map(repositoryOf),
  ]
  return [...new Map(repositories.map((repository) => [repository.root, repository])).values()].flatMap(
    (repository) => publish(repository, options.message.trim(), isDocumentation) ?? [],
  )
}

function repositoryOf(output: string): WorkTree {
  const repository = WorkTree.around(output)
  if (!repository) throw new InputError(`Cannot push: ${output} is not in a git repository.`)
  return repository
}

/** git names files by their real paths. A deleted file has none, so its name is joined to its folder's real path. */
function asGitSees(file: string): string {
  return realPath(file) ?? path.join(asGitSees(path.dirname(file)), path.basename(file))
}

function isWithin(file: string, folder: string): boolean {
  return file === folder || file.startsWith(folder + path.sep)
}

function publish(
  repository: WorkTree,
  message: string,
  isDocumentation: (file: string, state: string) => boolean,
): string | undefined {
  // A file in the state "AD" was staged and then deleted, and so is in neither the last commit nor the folder.
  const changes = [...repository.changes()].filter(([file, state]) => state !== 'AD' && isDocumentation(file, state))
  const isOurs = (commit: string): boolean => repository.ask('log', '-1', '--format=%B', commit, '--') === message
  const replaces = isOurs('HEAD')
  if (!changes.length && !replaces) return undefined
  const upstream = repository.upstream()
  const expected = repository.run(['rev-parse', upstream.tracking]).trim()
  if (!changes.length && !repository.ask('rev-list', `${expected}..HEAD`, '--')) return undefined
  refuseToLoseWork(repository, upstream, isOurs)
  if (changes.length) commit(repository, changes, message, replaces)
  const ref = `refs/heads/${upstream.branch}`
  repository.run(['push', '--quiet', `--force-with-lease=${ref}:${expected}`, '--', upstream.remote, `${ref}:${ref}`])
  return `${upstream.remote}/${upstream.branch}`
}

/**
 * Throws if a forced push would drop someone's commits. `--force-with-lease` protects only commits that have not been
 * fetched, and editors fetch in the background: see that option in git-push(1).
 */
function refuseToLoseWork(
  repository: WorkTree,
  { branch, remote, tracking }: Upstream,
  isOurs: (commit: string) => boolean,
): void {
  const lost = repository
    .run(['rev-list', `HEAD..${tracking}`, '--'])
    .split('\n')
    .filter(Boolean)
  if (!lost.length) return
  const wereHere = new Set(repository.ask('rev-list', '--walk-reflogs', `refs/heads/${branch}`, '--')?.split('\n'))
  if (lost.every((commit) => wereHere.has(commit) && isOurs(commit))) return
  const message = `Cannot push: ${remote}/${branch} has commits that ${branch} lacks.`
  throw new InputError(message, undefined, 'Take them in first: git pull --rebase')
}

/** Commits the changed documentation. `--only` keeps whatever else the user has staged out of the commit. */
function commit(repository: WorkTree, changes: readonly [string, string][], message: string, replaces: boolean): void {
  const files = changes.map(([file]) => file)
  const untracked = changes.flatMap(([file, state]) => (state === '??' ? file : []))
  if (untracked.length) repository.run(['add', '--intent-to-add'], untracked)
  const amend = replaces ? ['--amend', '--allow-empty'] : []
  repository.run(['commit', '--quiet', '--only', ...amend, '--cleanup=whitespace', `--message=${message}`], files)
}
