export const CHUNK_BYTES = 64 * 1024

const encoder = new TextEncoder()
const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES)

/** A text in UTF-8, a chunk at a time, so that a long page is never copied whole. Each chunk overwrites the last. */
export function* utf8Chunks(text: string): Generator<Buffer> {
  for (let rest = text; rest; ) {
    const { read, written } = encoder.encodeInto(rest, chunk)
    yield chunk.subarray(0, written)
    rest = rest.slice(read)
  }
}
