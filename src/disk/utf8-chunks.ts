const CHUNK_LENGTH = 2 ** 15
/** UTF-8 takes at most three bytes for each unit of a string. */
export const CHUNK_BYTES = 3 * CHUNK_LENGTH

const chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES)

/** A text in UTF-8, a chunk at a time, so that a long page is never copied whole. Each chunk overwrites the last. */
export function* utf8Chunks(text: string): Generator<Buffer> {
  for (let start = 0; start < text.length; ) {
    const splitsPair = (text.codePointAt(start + CHUNK_LENGTH - 1) ?? 0) > 0xffff
    const end = start + CHUNK_LENGTH - Number(splitsPair)
    yield chunk.subarray(0, chunk.write(text.slice(start, end)))
    start = end
  }
}
