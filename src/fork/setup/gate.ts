import { DISK } from '../../resolve/disk.js'

const PAUSE_MS = 2
/** The wait has an end, because a build that was killed never opens its gate. */
const MOST_PAUSES = 5000

/** Blocks while a file exists, or for ten seconds. The build keeps one while it compiles for an example that has started. */
export function waitAtGate(gate: string): void {
  const nothing = new Int32Array(new SharedArrayBuffer(4))
  for (let pauses = 0; pauses < MOST_PAUSES && DISK.kind(gate); pauses++) Atomics.wait(nothing, 0, 0, PAUSE_MS)
}
