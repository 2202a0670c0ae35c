import fs from 'node:fs'
import path from 'node:path'
import { InputError, type Location } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../diagnostics/limits.js'
import { SourceFile } from '../diagnostics/source-file.js'
import { borrowBytes } from '../disk/borrow-bytes.js'
import { causeOf, nearPathHint } from '../disk/file-errors.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { decode, withLineEnds } from '../text/encoding.js'

export interface WorkspaceOptions {
  /** The folder that paths are relative to. */
  readonly cwd?: string
  /** Whether warnings are errors. */
  readonly strict?: boolean
  /** Whether the run only looks at the project, as an editor's does: it runs none of its code and writes no cache. */
  readonly isInert?: boolean
  /** Told the absolute path of each input, before the job reads it. */
  readonly onInput?: (file: string) => void
  /** Told each time that a piece of slow work starts or ends. */
  readonly onProgress?: (progress: Progress) => void
}

export interface Progress {
  /** The labels of the work in hand, oldest first. */
  readonly running: readonly string[]
  readonly finished: number
}

/** The files of one run. Each is read and decoded once, however many jobs need it. */
export class Workspace {
  readonly cwd: string
  /** Whether warnings are errors. A project's config may turn this on, before any other work. */
  strict: boolean
  readonly isInert: boolean
  /** Whether results of earlier runs may serve. `--no-cache` turns this off. */
  usesKeptResults = true
  /** What `Job.once` has made, by key. */
  readonly made = new Map<string, unknown>()
  /** When the run began, before it read any file. */
  readonly startedAt = Date.now()
  readonly #files = new Map<string, SourceFile | undefined>()
  /** The names that outputs add to each folder above them, whether or not it exists yet. */
  readonly #added = new Map<string, Set<string>>()
  readonly #absolutePaths = new Map<string, string>()
  readonly onInput: WorkspaceOptions['onInput']
  readonly #onProgress: WorkspaceOptions['onProgress']
  readonly #running: string[] = []
  #finished = 0

  constructor({ cwd = process.cwd(), strict = false, isInert = false, onInput, onProgress }: WorkspaceOptions = {}) {
    this.cwd = path.resolve(cwd)
    this.strict = strict
    this.isInert = isInert
    this.onInput = onInput
    this.#onProgress = onProgress
  }

  /** A new workspace in another folder, such as a package of a monorepo. Its progress says which folder that is. */
  within(folder: string): Workspace {
    const labelled = (label: string): string => (folder === '.' ? label : `${label} in ${folder}`)
    return new Workspace({
      cwd: this.resolve(folder),
      strict: this.strict,
      isInert: this.isInert,
      onInput: this.onInput,
      onProgress: ({ running, finished }) => this.#onProgress?.({ running: running.map(labelled), finished }),
    })
  }

  /** Does slow work, such as running an example, under a label that a terminal shows meanwhile. */
  async track<T>(label: string, work: () => Promise<T>): Promise<T> {
    const announce = (): void => this.#onProgress?.({ running: [...this.#running], finished: this.#finished })
    this.#running.push(label)
    announce()
    try {
      return await work()
    } finally {
      this.#running.splice(this.#running.indexOf(label), 1)
      this.#finished++
      announce()
    }
  }

  /** The absolute form of a user's path. A backslash is a separator on every system, as Windows users type it. */
  resolve(file: string): string {
    const absolute = this.#absolutePaths.get(file) ?? path.resolve(this.cwd, file.replaceAll('\\', '/'))
    this.#absolutePaths.set(file, absolute)
    return absolute
  }

  /** A path as messages and outputs show it: from the working folder, with forward slashes. */
  relative(file: string): string {
    const absolute = this.resolve(file)
    const inside = this.cwd + path.sep
    const relative = absolute.startsWith(inside) ? absolute.slice(inside.length) : path.relative(this.cwd, absolute)
    return relative.replaceAll(path.sep, '/') || '.'
  }

  /** The file as it was saved, or `undefined` if it is not text. Throws an `InputError` if it cannot be read. */
  load(file: string, at?: Location): SourceFile | undefined {
    const absolute = this.resolve(file)
    if (!this.#files.has(absolute)) {
      const name = this.relative(file)
      const decoded = decode(this.#bytes(name, absolute, at))
      this.#files.set(absolute, decoded && new SourceFile(name, decoded.text, decoded.format))
    }
    return this.#files.get(absolute)
  }

  /** The file, if this run has read it. */
  loaded(file: string): SourceFile | undefined {
    return this.#files.get(this.resolve(file))
  }

  /** Makes later reads of a file give `text`, so that a job sees an earlier job's output even if none is written. */
  overlay(file: string, text: string): void {
    const absolute = this.resolve(file)
    this.#files.set(absolute, new SourceFile(this.relative(file), text, this.#files.get(absolute)?.format))
    for (let entry = absolute; entry !== this.cwd && entry !== path.dirname(entry); entry = path.dirname(entry)) {
      const folder = path.dirname(entry)
      this.#added.set(folder, (this.#added.get(folder) ?? new Set()).add(path.basename(entry)))
    }
  }

  /** Whether the outputs of earlier jobs make this run see a path otherwise than it is on disk. */
  differsFromDisk(absolute: string): boolean {
    const added = this.#added.get(absolute)
    if (added) return [...added].some((name) => !fs.existsSync(path.join(absolute, name)))
    return !!this.#added.get(path.dirname(absolute))?.has(path.basename(absolute)) && !this.isOnDisk(absolute)
  }

  /** Whether the text that this run has for a file is what the file holds now, line ends aside. */
  isOnDisk(absolute: string): boolean {
    const saved = orUndefined(() => decode(borrowBytes(absolute))?.text)
    return saved !== undefined && withLineEnds(saved, '\n') === this.#files.get(absolute)?.normalised.text
  }

  /** The names in a folder, with those of earlier outputs, sorted. Throws if it cannot be listed. */
  list(folder: string): string[] {
    const absolute = this.resolve(folder)
    const added = this.#added.get(absolute)
    const saved = added && !fs.existsSync(absolute) ? [] : fs.readdirSync(absolute)
    return (added ? [...new Set([...saved, ...added])] : saved).sort()
  }

  kind(file: string): 'file' | 'folder' | undefined {
    const absolute = this.resolve(file)
    if (this.#files.has(absolute)) return 'file'
    if (this.#added.has(absolute)) return 'folder'
    try {
      const stats = fs.statSync(absolute, { throwIfNoEntry: false })
      return stats && (stats.isDirectory() ? 'folder' : 'file')
    } catch {
      return undefined
    }
  }

  /** The line that a location points to, if its file has been read. */
  sourceLine({ file, line }: Location): string | undefined {
    return this.loaded(file)?.line(line)
  }

  #bytes(name: string, absolute: string, at?: Location): Buffer {
    let cause: string
    try {
      const stats = fs.statSync(absolute)
      if (stats.isDirectory()) cause = 'it is a folder'
      else if (!stats.isFile()) cause = 'it is not a regular file'
      else if (stats.size > LIMITS.fileBytes) cause = `it is over the size limit of ${LIMITS.fileBytes / 2 ** 20} MiB`
      else return borrowBytes(absolute)
    } catch (error) {
      cause = causeOf(error)
    }
    throw new InputError(`Cannot read ${name}: ${cause}.`, at, nearPathHint(this.cwd, name))
  }
}
