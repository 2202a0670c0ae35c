export type Environment = Readonly<Record<string, string | undefined>>

export type StreamName = 'stdout' | 'stderr'

/** A line to type once a prompt appears. */
export interface Answer {
  /** A regular expression. */
  readonly prompt: string
  readonly stream: StreamName
  readonly text: string
}

/** What to run. Runnables that are equal as JSON share a run. */
export type Runnable = {
  /** Added to the build's own environment. */
  readonly env: Environment
  readonly answers: readonly Answer[]
} & (
  | { readonly kind: 'node'; readonly file: string; readonly args: readonly string[]; readonly plain: boolean }
  | { readonly kind: 'java'; readonly args: readonly string[] }
  | { readonly kind: 'shell'; readonly line: string }
)

/** How a run ended, and what a terminal would have shown of each stream. */
export interface Outcome extends Readonly<Record<StreamName, string>> {
  /** The exit status, or the name of the signal that ended it. */
  readonly status: number | string
  /** The limit at which it was stopped. */
  readonly stoppedBy?: 'timeout' | 'output'
  /** The prompt of the first answer that was never given. */
  readonly unanswered?: string
}

/** A program as its user would type it. */
export function commandLine(runnable: Runnable): string {
  if (runnable.kind === 'shell') return runnable.line
  return [runnable.kind === 'node' ? runnable.file : 'java', ...runnable.args].map(quoteIfSpaced).join(' ')
}

function quoteIfSpaced(word: string): string {
  return /^[^"']*$/.test(word) && /\s|^$/.test(word) ? `"${word}"` : word
}
