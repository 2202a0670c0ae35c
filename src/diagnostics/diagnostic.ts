import { counted } from '../text/text.js'

/** A place in a file. Lines and columns count from 1, and the path is relative to the working folder. */
export interface Location {
  readonly file: string
  readonly line: number
  readonly column: number
}

/** An error or a warning about the input. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning'
  /** The cause, as a sentence. */
  readonly message: string
  readonly location?: Location
  /** The text of the line that `location` points to. */
  readonly sourceLine?: string
  /** What to try, such as the name that was probably meant. */
  readonly hint?: string
}

/** A problem in the user's input, thrown where the work cannot go on. `Job.attempt` turns it into a diagnostic. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly location?: Location,
    readonly hint?: string,
  ) {
    super(message)
  }
}

/** Options that contradict each other or lack a value. A command exits 2 on it. */
export class UsageError extends Error {}

export function formatLocation({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error')
}

/** Such as `['1 error', '2 warnings']`, without a kind of which there is none. */
export function countDiagnostics(diagnostics: readonly Diagnostic[]): string[] {
  return ['error', 'warning'].flatMap((kind) => {
    const { length } = diagnostics.filter(({ severity }) => severity === kind)
    return length ? counted(length, kind) : []
  })
}

/** The message for an error that is not about the input. The stack shows only with `DEBUG` set. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (process.env.DEBUG) return error.stack ?? error.message
  return error instanceof UsageError ? error.message : `${error.message}\nSet DEBUG=1 to see where this happened.`
}
