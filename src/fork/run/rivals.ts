import { foldersUpFrom } from '../../disk/paths.js'
import type { Footprint } from '../cache/run-cache.js'

export interface Maker {
  /** The absolute paths that a program made, replaced or removed. Those that it only added to are not among them. */
  readonly made: readonly string[]
}

/** A footprint names a folder that was made, and not again each path that was made in it. */
export function madeBy({ written, made }: Footprint): string[] {
  const roots = new Set(made)
  return [...written].filter((file) => foldersUpFrom(file).some((each) => roots.has(each)))
}

interface Attempt {
  readonly label: string
  /** The attempts that were running at some moment when this one was. */
  readonly beside: Set<Attempt>
  made?: ReadonlySet<string>
}

interface Watched<Result> {
  readonly result: Result
  /** A program that made one of the same paths meanwhile. The answer is final once all those beside it have ended. */
  rivalry(): { readonly label: string; readonly file: string } | undefined
}

/** Finds the programs that made the same path while they ran side by side, and so may have misled each other. */
export class Rivals {
  readonly #running = new Set<Attempt>()

  async watch<Result extends Maker>(label: string, work: () => Promise<Result>): Promise<Watched<Result>> {
    const attempt: Attempt = { label, beside: new Set(this.#running) }
    for (const other of this.#running) other.beside.add(attempt)
    this.#running.add(attempt)
    const result = await work().finally(() => this.#running.delete(attempt))
    attempt.made = new Set(result.made)
    const rivalry = () => {
      for (const other of attempt.beside) {
        const file = result.made.find((each) => other.made?.has(each))
        if (file) return { label: other.label, file }
      }
      return undefined
    }
    return { result, rivalry }
  }
}
