// An entry is saved as three numbers, some JSON and a text. The numbers are a checksum and the ends of the other two.

const HEAD_BYTES = 12
/** An odd number whose bits are well mixed. */
const MULTIPLIER = 0x9e3779b1

export interface Entry<Value> {
  readonly key: string
  readonly value: Value
  /** A long text is kept outside the JSON, which would have to escape it and copy it once more. */
  readonly text: string
}

export function bytesOfEntry({ key, value, text }: Entry<unknown>): Buffer {
  // UTF-8 has no bytes for half a surrogate pair, but JSON has an escape.
  const [data, plain] = text.isWellFormed() ? [{ key, value }, text] : [{ key, value, text }, '']
  const json = JSON.stringify(data)
  const jsonEnd = HEAD_BYTES + Buffer.byteLength(json)
  const textEnd = jsonEnd + Buffer.byteLength(plain)
  const words = new Int32Array(Math.ceil(textEnd / 4))
  const bytes = Buffer.from(words.buffer)
  bytes.write(json, HEAD_BYTES)
  bytes.write(plain, jsonEnd)
  words.set([jsonEnd, textEnd], 1)
  words[0] = checksum(words.subarray(1))
  return bytes
}

/** The entry in some bytes, or `undefined` if they are damaged. */
export function entryOfBytes<Value>(bytes: Buffer): Entry<Value> | undefined {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2)
  const { 0: sum, 1: jsonEnd, 2: textEnd } = words
  if (!textEnd || sum !== checksum(words.subarray(1))) return undefined
  return { text: bytes.toString('utf8', jsonEnd, textEnd), ...JSON.parse(bytes.toString('utf8', HEAD_BYTES, jsonEnd)) }
}

/** A short name for the file of a slot. Two slots may share one, and then each merely drives the other out. */
export function nameOfSlot(slot: string): string {
  return (checksum(Buffer.from(slot)) >>> 0).toString(16)
}

/** A checksum need only detect damage, and node:crypto and node:zlib take longer to load than this takes to run. */
function checksum(words: Int32Array | Uint8Array): number {
  const { imul } = Math
  let sum = words.length
  for (let at = 0, end = words.length; at < end; at++) {
    sum = imul(sum ^ (words[at] as number), MULTIPLIER)
    sum ^= sum >>> 15
  }
  return sum
}
