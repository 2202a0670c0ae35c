// Node.js loads its streams and sockets to make `process.stdout` or `process.stderr`, which a short run can do without.
import fs from 'node:fs'

const STDERR = 2

let usesStream: boolean | undefined

/** A terminal is a device, so a file, a pipe or /dev/null needs no stream to tell. */
export function stderrIsTerminal(): boolean {
  const stats = fs.fstatSync(STDERR)
  const isDiscarded = (): boolean => stats.rdev === fs.statSync('/dev/null', { throwIfNoEntry: false })?.rdev
  return stats.isCharacterDevice() && !isDiscarded() && process.stderr.isTTY
}

export function writeError(text: string): void {
  usesStream ??= stderrIsTerminal()
  const bytes = Buffer.from(text)
  const written = usesStream ? 0 : writtenAtOnce(bytes)
  // All later text must queue behind what a full pipe did not take.
  usesStream ||= written < bytes.length
  if (usesStream) process.stderr.write(bytes.subarray(written))
}

export function writeOutput(text: string): void {
  if (!process.stdout.listeners('error').includes(ignoreClosedPipe)) process.stdout.on('error', ignoreClosedPipe)
  process.stdout.write(text)
}

function writtenAtOnce(bytes: Buffer): number {
  try {
    return fs.writeSync(STDERR, bytes)
  } catch {
    return 0
  }
}

/** A reader such as `head` may close the pipe early, which is no fault of ours. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error
}
