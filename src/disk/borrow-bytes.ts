import fs from 'node:fs'

/** One buffer serves every read, because allocating one for each of many small files costs more than reading them. */
const SCRATCH = Buffer.allocUnsafeSlow(64 * 1024)

/** The bytes of a regular file. The next call may overwrite them, so copy any that must last. */
export function borrowBytes(file: string): Buffer {
  const descriptor = fs.openSync(file, 'r')
  try {
    for (let size = 0; size < SCRATCH.length; ) {
      const count = fs.readSync(descriptor, SCRATCH, size, SCRATCH.length - size, size)
      if (!count) return SCRATCH.subarray(0, size)
      size += count
    }
    return fs.readFileSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
}
