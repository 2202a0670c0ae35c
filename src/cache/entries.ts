import fs from 'node:fs'
import path from 'node:path'
import { borrowBytes } from '../disk/borrow-bytes.js'
import { orUndefined } from '../js-utils/or-undefined.js'
import { bytesOfEntry, type Entry, entryOfBytes, nameOfSlot } from './entry-bytes.js'

/**
 * Values in a folder that any number of processes share. A file holds its whole key and a checksum, so that a damaged
 * or foreign one is a miss. The folder is disposable, so failing to write to it is no error.
 */
export class Entries<Value> {
  constructor(readonly folder: string) {}

  /** A slot holds one entry at a time. `key` is all that its value was made from. */
  read(slot: string, key: string): Entry<Value> | undefined {
    const entry = orUndefined(() => entryOfBytes<Value>(borrowBytes(this.#file(slot))))
    return entry?.key === key ? entry : undefined
  }

  /** The write need not be atomic, because an entry that is half written fails its checksum. */
  write(slot: string, key: string, value: Value, text = ''): void {
    const bytes = bytesOfEntry({ key, value, text })
    orUndefined(() => {
      if (!fs.existsSync(this.folder)) fs.mkdirSync(this.folder, { recursive: true })
      fs.writeFileSync(this.#file(slot), bytes)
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
    return this.folder + path.sep + nameOfSlot(slot)
  }
}
