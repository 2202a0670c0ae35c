import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { InputError } from '../diagnostics/diagnostic.js'
import { causeOf } from '../disk/file-errors.js'

/** The branch that is checked out, and where it is pushed. */
export interface Upstream {
  readonly branch: string
  readonly remote: string
  /** The ref that holds the remote branch as it was last fetched, such as `refs/remotes/origin/main`. */
  readonly tracking: string
}

/** A git working tree. A command that fails is an `InputError` that quotes git. */
export class WorkTree {
  private constructor(readonly root: string) {}

  /** The repository that holds a path, which need not exist yet. */
  static around(file: string): WorkTree | undefined {
    let folder = file
    while (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) folder = path.dirname(folder)
    const root = new WorkTree(folder).ask('rev-parse', '--show-toplevel')
    return root ? new WorkTree(path.resolve(root)) : undefined
  }

  /** The output of a git command that only asks, or `undefined` if the command fails. */
  ask(...args: string[]): string | undefined {
    const { status, stdout } = this.#spawn(args)
    return status === 0 ? stdout.trim() : undefined
  }

  /** Runs a command, and returns its output. Paths go through standard input, where any number of them fit. */
  run(args: readonly string[], paths?: readonly string[]): string {
    const fromInput = paths ? ['--pathspec-from-file=-', '--pathspec-file-nul'] : []
    const { status, stdout, stderr } = this.#spawn([...args, ...fromInput], paths?.join('\0'))
    if (status === 0) return stdout
    const quoted = (stderr.trim() || stdout.trim()).replaceAll('\n', '\n  ')
    throw new InputError(`git ${args[0]} failed in ${this.root}.`, undefined, quoted)
  }

  upstream(): Upstream {
    const ref = this.ask('symbolic-ref', '--quiet', 'HEAD')
    if (!ref) throw new InputError(`Cannot push: no branch is checked out in ${this.root}.`)
    const branch = ref.replace('refs/heads/', '')
    const format = '--format=%(upstream) %(upstream:remotename) %(upstream:remoteref)'
    const [tracking, remote, remoteRef] = this.ask('for-each-ref', format, ref)?.split(' ') ?? []
    // A branch that was started from origin/main tracks it, and must not be forced over it.
    if (tracking && remote && remoteRef === ref && this.ask('rev-parse', '--verify', '--quiet', tracking)) {
      return { branch, remote, tracking }
    }
    throw new InputError(
      `Cannot push: the branch ${branch} in ${this.root} has no upstream of the same name.`,
      undefined,
      `Push it once yourself: git push --set-upstream ${remote && remote !== '.' ? remote : 'origin'} ${branch}`,
    )
  }

  /** The absolute paths of the files that differ from the last commit, each with its two letters of `git status`. */
  changes(): Map<string, string> {
    const entries = this.run(['status', '--porcelain', '-z', '--untracked-files=all', '--no-renames']).split('\0')
    return new Map(entries.filter(Boolean).map((entry) => [path.join(this.root, entry.slice(3)), entry.slice(0, 2)]))
  }

  #spawn(args: readonly string[], input?: string): { status: number | null; stdout: string; stderr: string } {
    const options = { cwd: this.root, input, encoding: 'utf8', maxBuffer: Infinity } as const
    const result = spawnSync('git', ['--literal-pathspecs', ...args], options)
    const code = (result.error as NodeJS.ErrnoException | undefined)?.code
    if (code === 'ENOENT') throw new InputError('Cannot push: git is not installed, or is not on the PATH.')
    if (result.error && code !== 'EPIPE') throw new InputError(`Cannot run git: ${causeOf(result.error)}.`)
    return result
  }
}
