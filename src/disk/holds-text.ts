import fs from 'node:fs'
import { CHUNK_BYTES, utf8Chunks } from './utf8-chunks.js'

const saved = Buffer.allocUnsafeSlow(CHUNK_BYTES)

/** Whether a file is exactly a text in UTF-8. */
export function holdsText(file: string, text: string): boolean {
  const descriptor = fs.openSync(file, 'r')
  try {
    for (const wanted of utf8Chunks(text)) {
      if (wanted.compare(saved, 0, fs.readSync(descriptor, saved, 0, wanted.length, null))) return false
    }
    // Half a surrogate pair stands for a stray byte, and was encoded as U+FFFD above.
    return !fs.readSync(descriptor, saved, 0, 1, null) && text.isWellFormed()
  } finally {
    fs.closeSync(descriptor)
  }
}
