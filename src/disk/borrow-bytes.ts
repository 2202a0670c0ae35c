import fs from 'node:fs'

// These are taken before an example's recorder replaces them, so that it does not see typtych's own reads.
const { closeSync, fstatSync, openSync, readSync } = fs

/** A buffer that has grown past this size is used once, so that one huge file does not hold memory for good. */
const MOST_KEPT_BYTES = 4 * 2 ** 20

/** One buffer serves every read, because getting fresh memory for each file costs more than reading it. */
let scratch: Buffer = Buffer.allocUnsafeSlow(512 * 1024)

/**
 * The bytes of a regular file, at the start of their `ArrayBuffer`. The next call may overwrite them, so copy any that
 * must last.
 */
export function borrowBytes(file: string): Buffer {
  const descriptor = openSync(file, 'r')
  try {
    let bytes = scratch
    for (let size = 0; ; ) {
      if (size === bytes.length) bytes = enlarged(bytes, fstatSync(descriptor).size)
      const count = readSync(descriptor, bytes, size, bytes.length - size, size)
      if (!count) return bytes.subarray(0, size)
      size += count
    }
  } finally {
    closeSync(descriptor)
  }
}

/** The byte to spare lets the next read find the end of the file. */
function enlarged(bytes: Buffer, fileSize: number): Buffer {
  const larger = Buffer.allocUnsafeSlow(Math.max(fileSize + 1, bytes.length * 2))
  bytes.copy(larger)
  if (larger.length <= MOST_KEPT_BYTES) scratch = larger
  return larger
}
