import { formatLocation, type Location } from '../diagnostics/diagnostic.js'
import type { Job } from '../job/job.js'

/** One difference between a description and its code. */
export interface Finding {
  /** What differs, as a sentence without its full stop. */
  readonly message: string
  readonly described: Location
  readonly code: Location
  /** The compiler's words, or what to try. */
  readonly hint?: string
}

/** Reports each difference once, with both of its places, although the syntax and the compiler may both show it. */
export class Findings {
  readonly #reported = new Set<string>()

  constructor(private readonly job: Job) {}

  /** The code does not do what is described. */
  error({ message, described, code, hint }: Finding): void {
    if (this.#isNew(message, described)) this.job.error(`${message} (${formatLocation(code)}).`, described, hint)
  }

  /** The code offers more than is described, so the place to show is in the code. */
  surplus({ message, described, code, hint }: Finding): void {
    if (this.#isNew(message, described)) this.job.warn(`${message} (${formatLocation(described)}).`, code, hint)
  }

  #isNew(message: string, at: Location): boolean {
    const key = `${formatLocation(at)} ${message}`
    return !this.#reported.has(key) && !!this.#reported.add(key)
  }
}
