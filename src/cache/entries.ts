import fs from 'node:fs'
import path from 'node:path'
import { borrowBytes } from '../disk/borrow-bytes.js'
import { orUndefined } from '../js-utils/or-undefined.js'

/** An odd number whose bits are well mixed. */
const MULTIPLIER = 0x9e3779b1

/**
 * Values in a folder that any number of processes share. A file holds its whole key and a checksum, so that a damaged
 * or foreign one is a miss. The folder is disposable, so failing to write to it is no error.
 */
export class Entries<Value> {
  constructor(readonly folder: string) {}

  /** A slot holds one value at a time. `key` is all that the value was made from. */
  read(slot: string, key: string): Value | undefined {
    const entry = orUndefined(() => {
      const bytes = borrowBytes(this.#file(slot))
      const [sum, body] = [bytes.toString('latin1', 0, bytes.indexOf('\n')), bytes.subarray(bytes.indexOf('\n') + 1)]
      return sum === checksum(body) && JSON.parse(body.toString())
    })
    return entry?.key === key ? entry.value : undefined
  }

  write(slot: string, key: string, value: Value): void {
    const body = Buffer.from(JSON.stringify({ key, value }))
    orUndefined(() => {
      fs.mkdirSync(this.folder, { recursive: true })
      writeParts(this.#file(slot), [Buffer.from(`${checksum(body)}\n`), body])
    })
  }

  remove(slot: string): void {
    orUndefined(() => fs.unlinkSync(this.#file(slot)))
  }

  /** Removes the entries that were written longest ago, until `most` are left. */
  prune(most: number): void {
    const names = orUndefined(() => fs.readdirSync(this.folder)) ?? []
    if (names.length <= most) return
    const dated = names
      .map((name) => path.join(this.folder, name))
      .map((file) => ({ file, time: orUndefined(() => fs.statSync(file).mtimeMs) ?? 0 }))
    for (const { file } of dated.sort((a, b) => b.time - a.time).slice(most)) orUndefined(() => fs.unlinkSync(file))
  }

  #file(slot: string): string {
    return path.join(this.folder, checksum(Buffer.from(slot)))
  }
}

/** The write need not be atomic, because an entry that is half written fails its checksum. */
function writeParts(file: string, parts: readonly Buffer[]): void {
  const descriptor = fs.openSync(file, 'w')
  try {
    fs.writevSync(descriptor, parts)
  } finally {
    fs.closeSync(descriptor)
  }
}

/** A checksum need only detect damage, and node:crypto and node:zlib take longer to load than this takes to run. */
function checksum(bytes: Buffer): string {
  const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let sum = bytes.length
  for (let at = 0; at < bytes.length; at += 4) {
    sum = Math.imul(
      sum ^ (at + 4 <= bytes.length ? words.getInt32(at) : bytes.readIntBE(at, bytes.length - at)),
      MULTIPLIER,
    )
    sum ^= sum >>> 15
  }
  return (sum >>> 0).toString(16)
}
