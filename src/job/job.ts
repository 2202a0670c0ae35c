import { type Diagnostic, formatLocation, hasErrors, InputError, type Location } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source-file.js'
import { causeOf, nearPathHint } from '../disk/file-errors.js'
import { realPath } from '../disk/real-path.js'
import { decodingFault } from '../text/encoding.js'
import { type JobResult, type Output, STDOUT } from './output.js'
import type { Workspace } from './workspace.js'

/** How much of a path a job relies on: all that it holds, or only that it is a file, a folder or nothing. */
type Seen = 'whole' | 'file' | 'folder' | 'nothing'

/** What a job and its parts read and reported, as plain data. */
export interface JobRecord {
  readonly inputs: readonly (readonly [file: string, seen: Seen])[]
  /** The paths whose links were followed, each with where it led. */
  readonly links: readonly (readonly [file: string, real: string])[]
  /** The inputs that were read as text, and that no output may replace. */
  readonly sources: readonly string[]
  /** The sources that were read into the model, as against those that were only shown or searched. */
  readonly modelled: readonly string[]
  readonly diagnostics: readonly Diagnostic[]
}

/**
 * A piece of work: it reads through the workspace, and collects its inputs, diagnostics and outputs.
 * An error withholds the outputs of the job that reported it and of its parts, and no others.
 */
export class Job {
  readonly #diagnostics = new Set<Diagnostic>()
  readonly #inputs = new Map<string, Seen>()
  readonly #links = new Map<string, string>()
  readonly #sources = new Set<string>()
  readonly #modelled = new Set<string>()
  readonly #outputs: { output: Output; despiteErrors: boolean }[] = []
  readonly #parts: Job[] = []
  /** The jobs that made the values which this job took from `once`. */
  readonly #used = new Set<Job>()
  #failed = false

  constructor(readonly workspace: Workspace) {}

  /** A job within this one, for an output that may fail alone. */
  part(): Job {
    const part = new Job(this.workspace)
    this.#parts.push(part)
    return part
  }

  /** Whether this job, or a value that it took from `once`, has an error. Its parts do not count. */
  get failed(): boolean {
    return this.#failed
  }

  error(message: string, location?: Location, hint?: string): void {
    this.#report('error', message, location, hint)
  }

  warn(message: string, location?: Location, hint?: string): void {
    this.#report(this.workspace.strict ? 'error' : 'warning', message, location, hint)
  }

  /** Runs `work`, and reports an `InputError` that it throws. Errors with no place of their own get `at`. */
  attempt<T>(work: () => T, at?: Location): T | undefined {
    try {
      return work()
    } catch (error) {
      return this.#caught(error, at)
    }
  }

  /** As `attempt`, for work that awaits. */
  async attemptAsync<T>(work: () => Promise<T> | T, at?: Location): Promise<T | undefined> {
    try {
      return await work()
    } catch (error) {
      return this.#caught(error, at)
    }
  }

  /** Makes a value once a run. Every job that asks for it takes on the inputs and diagnostics of its making. */
  once<T>(key: string, make: (job: Job) => T): T {
    let made = this.workspace.made.get(key) as { value: T; job: Job } | undefined
    if (!made) {
      const job = new Job(this.workspace)
      try {
        made = { value: make(job), job }
      } catch (error) {
        this.adopt(job)
        throw error
      }
      this.workspace.made.set(key, made)
    }
    this.adopt(made.job)
    return made.value
  }

  /** A text file with `\n` for its line ends. Throws an `InputError` if it is missing or cannot be decoded. */
  read(file: string, at?: Location): SourceFile {
    const source = this.readAsSaved(file, at)
    if (!source) throw new InputError(`Cannot read ${this.workspace.relative(file)}: it is not a text file.`, at)
    const fault = decodingFault(source.text, source.format.encoding)
    if (fault) throw new InputError(fault.message, source.locate(fault.offset), fault.hint)
    return source.normalised
  }

  /** A file with its own line ends and any stray bytes, for splicing, or `undefined` if it is not text. */
  readAsSaved(file: string, at?: Location): SourceFile | undefined {
    this.#sources.add(this.dependOn(file))
    return this.workspace.load(file, at)
  }

  /** Records that a file is read into the model, so that a check can hold it against its code. */
  noteModelled(file: string): void {
    this.#modelled.add(this.workspace.resolve(file))
  }

  /** What is at a path, if anything. */
  kind(file: string): 'file' | 'folder' | undefined {
    const absolute = this.workspace.resolve(file)
    this.workspace.onInput?.(absolute)
    const kind = this.workspace.kind(absolute)
    this.#see(absolute, kind ?? 'nothing')
    return kind
  }

  /** An absolute path with its links followed. */
  real(absolute: string): string {
    const real = realPath(absolute) ?? absolute
    this.#links.set(absolute, real)
    return real
  }

  /** The names in a folder, sorted. */
  list(folder: string, at?: Location): string[] {
    try {
      return this.workspace.list(this.dependOn(folder))
    } catch (error) {
      const name = this.workspace.relative(folder)
      throw new InputError(`Cannot list ${name}: ${causeOf(error)}.`, at, nearPathHint(this.workspace.cwd, name))
    }
  }

  /** Records that the result depends on a file or folder, and returns its absolute path. */
  dependOn(file: string): string {
    const absolute = this.workspace.resolve(file)
    this.#see(absolute, 'whole')
    this.workspace.onInput?.(absolute)
    return absolute
  }

  emit(output: Output, { despiteErrors = false } = {}): void {
    const path = output.path === STDOUT ? STDOUT : this.workspace.relative(output.path)
    const read = output.spliced ? this.workspace.loaded(path) : undefined
    this.#outputs.push({ output: { ...output, path, ...(read && { madeFrom: [read.text] }) }, despiteErrors })
  }

  /** Takes on the inputs and diagnostics of a job whose value this one uses. */
  adopt(job: Job): void {
    this.#used.add(job)
    this.#failed ||= job.#failed
  }

  record(): JobRecord {
    const all = new Job(this.workspace)
    for (const job of this.#reached(new Set())) all.replay(job.#ownRecord())
    return all.#ownRecord()
  }

  /** Takes on what another job read and reported, in place of doing its work again. */
  replay({ inputs, links, sources, modelled, diagnostics }: JobRecord): void {
    for (const [file, seen] of inputs) this.#see(file, seen)
    for (const [file, real] of links) this.#links.set(file, real)
    for (const file of sources) this.#sources.add(file)
    for (const file of modelled) this.#modelled.add(file)
    this.passOn(diagnostics)
  }

  /** Reports, as they are, the diagnostics of work that was done outside this job. */
  passOn(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.#diagnostics.add(diagnostic)
    this.#failed ||= hasErrors(diagnostics)
  }

  result(): JobResult {
    const jobs = this.#reached(new Set())
    let sources: Set<string | undefined> | undefined
    const isSource = (file: string): boolean => {
      sources ??= new Set([...new Set([...jobs].flatMap((job) => [...job.#sources]))].map(realPath))
      return sources.has(file)
    }
    const outputs = this.#soundOutputs(isSource, false)
    return {
      cwd: this.workspace.cwd,
      outputs,
      diagnostics: distinct([...jobs].flatMap((job) => [...job.#diagnostics])),
      inputs: [...new Set([...jobs].flatMap((job) => [...job.#inputs.keys()]))],
    }
  }

  #soundOutputs(isSource: (file: string) => boolean, outerFailed: boolean): Output[] {
    const failed = outerFailed || this.#failed
    const own = this.#outputs
      .filter(({ output, despiteErrors }) => !this.#destroysSource(output, isSource) && (despiteErrors || !failed))
      .map(({ output }) => output)
    return [...own, ...this.#parts.flatMap((part) => part.#soundOutputs(isSource, failed))]
  }

  #destroysSource({ path, spliced }: Output, isSource: (file: string) => boolean): boolean {
    if (spliced || path === STDOUT) return false
    const target = realPath(this.workspace.resolve(path))
    if (!target || !isSource(target)) return false
    this.error(`Cannot write ${path}: it is one of the sources.`, undefined, 'Choose another output.')
    return true
  }

  /** Adds this job, the values that it used and its parts, in the order of the work. */
  #reached(jobs: Set<Job>): Set<Job> {
    jobs.add(this)
    for (const other of [...this.#used, ...this.#parts]) if (!jobs.has(other)) other.#reached(jobs)
    return jobs
  }

  #ownRecord(): JobRecord {
    return {
      inputs: [...this.#inputs],
      links: [...this.#links],
      sources: [...this.#sources],
      modelled: [...this.#modelled],
      diagnostics: [...this.#diagnostics],
    }
  }

  #see(absolute: string, seen: Seen): void {
    if (this.#inputs.get(absolute) !== 'whole') this.#inputs.set(absolute, seen)
  }

  #caught(error: unknown, at?: Location): undefined {
    if (!(error instanceof InputError)) throw error
    this.error(error.message, error.location ?? at, error.hint)
    return undefined
  }

  #report(severity: Diagnostic['severity'], message: string, location?: Location, hint?: string): void {
    this.#failed ||= severity === 'error'
    const place = location && { location, sourceLine: this.workspace.sourceLine(location) }
    this.#diagnostics.add({ severity, message, ...place, ...(hint && { hint }) })
  }
}

/** The diagnostics without repeats, and in reading order within each file, whatever order the work finished in. */
export function distinct(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const byFile = new Map<string | undefined, Map<string, Diagnostic>>()
  for (const diagnostic of diagnostics) {
    const { location, message } = diagnostic
    const group = byFile.get(location?.file) ?? new Map<string, Diagnostic>()
    byFile.set(location?.file, group.set(`${location && formatLocation(location)} ${message}`, diagnostic))
  }
  return [...byFile.values()].flatMap((group) =>
    [...group.values()].sort(({ location: a }, { location: b }) =>
      a && b ? a.line - b.line || a.column - b.column : 0,
    ),
  )
}
