import path from 'node:path'
import { InputError } from '../diagnostics/diagnostic.js'
import { PAGE_FILE } from '../disk/file-kinds.js'
import { realPath } from '../disk/real-path.js'
import { WorkTree } from '../git/work-tree.js'
import { MANIFEST } from '../job/manifest.js'
import { type JobResult, STDOUT } from '../job/output.js'
import { publish } from './publish.js'
import { pushTargetOf } from './push-target.js'

const OWN_FOLDER = '.documentary'

export interface PushOptions {
  /** The message of the commit. */
  readonly message: string
  /** The files and folders of the pages, from the working folder. */
  readonly sources: readonly string[]
}

/** Throws an `InputError` if what is written at the absolute path `output` could never be pushed. */
export function checkPushable(output: string): void {
  pushTargetOf(repositoryOf(output))
}

/**
 * Commits the documentation that has changed, in each repository that holds some (a wiki has its own), and pushes it.
 * Returns the branches that it pushed, such as `origin/main`.
 */
export function pushDocumentation(result: JobResult, options: PushOptions): string[] {
  const resolve = (file: string): string => asGitSees(path.resolve(result.cwd, file))
  // `-a` adds a key to package.json, but the rest of that file is no documentation.
  const outputs = result.outputs.flatMap(({ path: file }) =>
    file === STDOUT || file === MANIFEST ? [] : resolve(file),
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
    (repository) => {
      // A file in the state "AD" was staged and then deleted, and so is in neither the last commit nor the folder.
      const changes = [...repository.changes()].filter(
        ([file, state]) => state !== 'AD' && isDocumentation(file, state),
      )
      return publish(repository, new Map(changes), options.message.trim())
    },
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
