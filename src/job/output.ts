import type { Diagnostic } from '../diagnostics/diagnostic.js'

/** The path of an output that goes to standard output. */
export const STDOUT = '-'

/** A file that a job has generated, and that `writeOutputs` can save. */
export interface Output {
  /** Relative to the working folder, or `-` for standard output. */
  readonly path: string
  readonly text: string
  /** Whether `text` is the file's own text with parts replaced, and so already has the file's line ends. */
  readonly spliced?: boolean
  /** The versions of the file that `text` is based on. If the file now matches none of them, it is not overwritten. */
  readonly madeFrom?: readonly string[]
}

/** What every job returns. Nothing has been written yet. */
export interface JobResult {
  /** The absolute folder that the outputs' paths are relative to. */
  readonly cwd: string
  /** The outputs that were made without an error. */
  readonly outputs: readonly Output[]
  readonly diagnostics: readonly Diagnostic[]
  /** The absolute paths of the files and folders that the result depends on, missing ones included. */
  readonly inputs: readonly string[]
}
