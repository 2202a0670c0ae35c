import { CODE_FILE } from '../../disk/file-kinds.js'
import { pathFrom } from '../../disk/paths.js'
import { realPath } from '../../disk/real-path.js'
import type { Job } from '../../job/job.js'
import { stemOf } from '../../resolve/paths.js'
import type { Sides } from './sides.js'

/** The files of the work tree that git ignores, and that no release therefore has. */
export class IgnoredFiles {
  /** All other files, by their paths from the root of the repository. */
  readonly #others: ReadonlySet<string>

  constructor(private readonly sides: Sides) {
    const listing = sides.repository.run(['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
    this.#others = new Set(listing.split('\0'))
  }

  has(file: string): boolean {
    return !this.#others.has(this.#fromRoot(file))
  }

  /** Copies into the release the ignored sources that a job has read, except those built from a file beside them. */
  lendThoseReadBy(reader: Job): void {
    const { snapshot, now, ref } = this.sides
    const stems = new Set([...this.#others].filter((file) => CODE_FILE.test(file)).map(stemOf))
    for (const [input, seen] of reader.record().inputs) {
      const file = seen === 'whole' && CODE_FILE.test(input) && now.kind(input) === 'file' && this.#fromRoot(input)
      if (file && !stems.has(stemOf(file)) && snapshot.borrow(file))
        now.warn(`${now.workspace.relative(input)} is not in git, so it is taken to be as it was at ${ref}.`)
    }
  }

  #fromRoot(file: string): string {
    const absolute = this.sides.now.workspace.resolve(file)
    return pathFrom(this.sides.repository.root, realPath(absolute) ?? absolute)
  }
}
