import fs from 'node:fs'
import path from 'node:path'
import { type Aspect, MISSING, type Observation, observe } from '../../cache/facts.js'
import type { Location } from '../../diagnostics/diagnostic.js'
import type { SourceFile } from '../../diagnostics/source-file.js'
import { Workspace } from '../../job/workspace.js'

/** Each half-typed path is remembered as missing, so all is forgotten once there are this many. */
const MOST_MISSING = 2000

/** What a project has on disk. Each answer is kept until its path changes, so that a keystroke reads no file. */
export class DiskView {
  /** Rises whenever an earlier answer may no longer hold. */
  generation = 0
  readonly #answers = new Map<string, { readonly seen: Observation; answer?: { value: unknown } }>()
  readonly #watchers = new Map<string, fs.FSWatcher>()
  #missing = 0
  #hasHeardOfChange = false
  /** Whether a folder could not be watched, so that only a look at the disk can tell of a change. */
  #isDeaf = false

  constructor(
    readonly root: string,
    private readonly onChange: () => void,
  ) {}

  load(file: string, at?: Location): SourceFile | undefined {
    return this.#remember('content', file, () => new Workspace({ cwd: this.root }).load(file, at))
  }

  kind(file: string): 'file' | 'folder' | undefined {
    return this.#remember('kind', file, () => new Workspace({ cwd: this.root }).kind(file))
  }

  /** Throws if the folder cannot be listed. */
  entries(folder: string): readonly fs.Dirent[] {
    return this.#remember('listing', folder, () => fs.readdirSync(folder, { withFileTypes: true }))
  }

  /** Forgets what has changed. Unless it is `thorough`, it looks only if a watcher has given it a reason. */
  refresh({ thorough = false } = {}): void {
    if (this.#missing > MOST_MISSING) {
      this.close()
      this.#answers.clear()
      this.#missing = 0
      this.generation++
    }
    if (!thorough && !this.#hasHeardOfChange && !this.#isDeaf) return
    this.#hasHeardOfChange = false
    for (const [key, { seen }] of this.#answers) {
      if (observe(seen.aspect, seen.file).stamp === seen.stamp) this.#watch(seen)
      else this.#forget(key)
    }
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close()
    this.#watchers.clear()
  }

  #remember<T>(aspect: Aspect, file: string, read: () => T): T {
    const key = `${aspect} ${file}`
    let known = this.#answers.get(key)
    if (!known) {
      // The watcher and the stamp come before the read, so that no change falls between them.
      this.#watch({ aspect, file })
      known = { seen: observe(aspect, file) }
      this.#answers.set(key, known)
      if (known.seen.stamp === MISSING) this.#missing++
    }
    known.answer ??= { value: read() }
    return known.answer.value as T
  }

  #forget(key: string): boolean {
    const wasKnown = this.#answers.delete(key)
    if (wasKnown) this.generation++
    return wasKnown
  }

  #watch({ aspect, file }: Omit<Observation, 'stamp'>): void {
    const folder = aspect === 'listing' ? file : path.dirname(file)
    if (this.#watchers.has(folder)) return
    try {
      const watcher = fs.watch(folder, { persistent: false }, (event, name) => this.#hear(folder, event, name))
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#hear(folder, 'rename', null)),
      )
    } catch (error) {
      const isAbsent = /^(ENOENT|ENOTDIR|ENAMETOOLONG|ERR_INVALID_ARG_VALUE)$/.test(
        String((error as NodeJS.ErrnoException).code),
      )
      if (isAbsent && folder !== path.dirname(folder)) this.#watch({ aspect: 'kind', file: folder })
      else this.#isDeaf = true
    }
  }

  #hear(folder: string, event: fs.WatchEventType, name: string | null): void {
    const file = path.join(folder, name ?? '')
    if (!this.#forget(`content ${file}`) && event === 'change') return
    // A watcher stays with a folder that is moved or removed, so another is needed for the folder that takes its place.
    const replaced = name === path.basename(folder) ? folder : file
    for (const [watched, watcher] of this.#watchers) {
      if (!`${watched}${path.sep}`.startsWith(`${replaced}${path.sep}`)) continue
      watcher.close()
      this.#watchers.delete(watched)
    }
    this.#hasHeardOfChange = true
    this.onChange()
  }
}
