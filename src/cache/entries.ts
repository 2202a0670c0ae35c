import fs from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '../disk/write-atomically.js'
import { orUndefined } from '../js-utils/or-undefined.js'

const LARGE_PRIME = 2n ** 64n - 59n

/**
 * Values in a folder that any number of processes share. A file holds its whole key and a checksum, so that a damaged
 * or foreign one is a miss. The folder is disposable, so failing to write to it is no error.
 */
export class Entries<Value> {
  constructor(readonly folder: string) {}

  /** A slot holds one value at a time. `key` is all that the value was made from. */
  read(slot: string, key: string): Value | undefined {
    const [sum, body = ''] = orUndefined(() => fs.readFileSync(this.#file(slot), 'utf8').split('\n')) ?? []
    const entry = orUndefined(() => sum === checksum(body) && JSON.parse(body))
    return entry?.key === key ? entry.value : undefined
  }

  write(slot: string, key: string, value: Value): void {
    const body = JSON.stringify({ key, value })
    orUndefined(() => writeAtomically(this.#file(slot), `${checksum(body)}\n${body}`))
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
    return path.join(this.folder, checksum(slot))
  }
}

/** The bytes as one number, modulo a prime. This need only detect damage, and node:crypto is slow to load. */
function checksum(text: string): string {
  return (BigInt(`0x1${Buffer.from(text).toString('hex')}`) % LARGE_PRIME).toString(16)
}
