// Node.js loads its streams and sockets to make `process.stdout` or `process.stderr`, which a short run can do without.
import fs from 'node:fs'

const STDERR = 2

let usesStream: boolean | undefined

/** Only a device can be a terminal, so for a file, a pipe or /dev/null this need not create `process.stderr`. */
export function stderrIsTerminal(): boolean {
  const stats = fs.fstatSync(STDERR)
  const isDiscarded = (): boolean => stats.rdev === fs.statSync('/dev/null', { throwIfNoEntry: false })?.rdev
  return stats.isCharacterDevice() && !isDiscarded() && process.stderr.isTTY
}

export function writeError(text: string): void {
  usesStream ??= stderrIsTerminal()
  const bytes = Buffer.from(text)
  const written = usesStream ? 0 : writtenAtOnce(bytes)
  // A full pipe takes only part of the text. The stream queues the rest, and so must get all later text too.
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
