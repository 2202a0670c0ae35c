import type { Progress } from '../job/workspace.js'
import { stderrIsTerminal, writeError } from './streams.js'

const ERASE_LINE = '\r\x1b[2K'

let isShown = false

/** Keeps one line on a terminal that says which examples are running. Logs and pipes get none. */
export function showProgress({ running, finished }: Progress): void {
  if (!stderrIsTerminal() || process.env.TERM === 'dumb') return
  eraseProgress()
  if (!running.length) return
  const line = `[${finished}/${finished + running.length}] Running ${running.join(', ')}`.replace(/\p{Cc}/gu, ' ')
  // With wrapping off the terminal cuts the line, however wide its characters are, and so it can be erased.
  writeError(`\x1b[?7l${line}\x1b[?7h`)
  isShown = true
}

export function eraseProgress(): void {
  if (isShown) writeError(ERASE_LINE)
  isShown = false
}
