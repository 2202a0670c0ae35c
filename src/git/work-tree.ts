import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { InputError } from '../diagnostics/diagnostic.js'
import { causeOf } from '../disk/file-errors.js'

/** What a git command may be given besides its arguments. */
interface CommandOptions {
  readonly input?: string
  /** Variables to add to the environment. */
  readonly env?: Readonly<Record<string, string>>
}

interface Outcome {
  readonly succeeded: boolean
  readonly stdout: Buffer
  /** What git said, indented to stand as the hint of an error. */
  readonly complaint: string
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
    const { succeeded, stdout } = this.attempt(args)
    return succeeded ? stdout.toString().trim() : undefined
  }

  /** Runs a command, and returns its output. */
  run(args: readonly string[], options?: CommandOptions): string {
    return this.runForBytes(args, options).toString()
  }

  /** As `run`, for an output of one item in each line. */
  lines(args: readonly string[], options?: CommandOptions): string[] {
    return this.run(args, options).split('\n').filter(Boolean)
  }

  runForBytes(args: readonly string[], options?: CommandOptions): Buffer {
    const { succeeded, stdout, complaint } = this.attempt(args, options)
    if (succeeded) return stdout
    throw new InputError(`git ${args[0]} failed in ${this.root}.`, undefined, complaint)
  }

  /** Runs a command on some paths. They go through standard input, where any number of them fit. */
  runOn(paths: readonly string[], args: readonly string[], env?: CommandOptions['env']): void {
    this.run([...args, '--pathspec-from-file=-', '--pathspec-file-nul'], { input: paths.join('\0'), env })
  }

  /** The absolute paths of the files that differ from the last commit, each with its two letters of `git status`. */
  changes(): Map<string, string> {
    const entries = this.run(['status', '--porcelain', '-z', '--untracked-files=all', '--no-renames']).split('\0')
    return new Map(entries.filter(Boolean).map((entry) => [path.join(this.root, entry.slice(3)), entry.slice(0, 2)]))
  }

  /** Runs a command whose failure the caller deals with. */
  attempt(args: readonly string[], { input, env }: CommandOptions = {}): Outcome {
    const options = { cwd: this.root, input, env: { ...process.env, ...env }, maxBuffer: Infinity }
    const { error, status, stdout, stderr } = spawnSync('git', ['--literal-pathspecs', ...args], options)
    const code = (error as NodeJS.ErrnoException | undefined)?.code
    if (code === 'ENOENT') throw new InputError('Cannot run git: it is not installed, or is not on the PATH.')
    if (error && code !== 'EPIPE') throw new InputError(`Cannot run git: ${causeOf(error)}.`)
    const said = status === 0 ? '' : stderr.toString().trim() || stdout.toString().trim()
    return { succeeded: status === 0, stdout, complaint: said.replace(/\n(?=.)/g, '\n  ') }
  }
}
