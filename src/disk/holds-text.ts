import fs from 'node:fs'

const CHUNK_BYTES = 64 * 1024

const encoder = new TextEncoder()
const wanted = Buffer.allocUnsafeSlow(CHUNK_BYTES)
const saved = Buffer.allocUnsafeSlow(CHUNK_BYTES)

/** Whether a file is exactly a text in UTF-8. A chunk is compared at a time, so that a long page is never copied. */
export function holdsText(file: string, text: string): boolean {
  const descriptor = fs.openSync(file, 'r')
  try {
    for (let rest = text; rest; ) {
      const { read, written } = encoder.encodeInto(rest, wanted)
      const count = fs.readSync(descriptor, saved, 0, written, null)
      if (wanted.compare(saved, 0, count, 0, written)) return false
      rest = rest.slice(read)
    }
    // Half a surrogate pair stands for a stray byte, and was encoded as U+FFFD above.
    return !fs.readSync(descriptor, saved, 0, 1, null) && text.isWellFormed()
  } finally {
    fs.closeSync(descriptor)
  }
}
