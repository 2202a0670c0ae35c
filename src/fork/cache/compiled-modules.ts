import path from 'node:path'
import { Entries } from '../../cache/entries.js'
import { loadBundle } from '../../runtime/bundles.js'
import type { Compiled, Source } from '../compile/compiled.js'
import type * as Compiler from '../compile/compiler.js'

/** Where the cache is, and the versions of typtych and Node.js that may use its entries. */
export interface CacheAddress {
  readonly folder: string
  readonly edition: string
}

/** Compiles each text once, for the build and all its examples. */
export class CompiledModules {
  readonly entries: Entries<Compiled>
  readonly #edition: string
  readonly #known = new Map<string, Compiled>()

  constructor({ folder, edition }: CacheAddress) {
    this.entries = new Entries(path.join(folder, 'modules'))
    this.#edition = edition
  }

  get(source: Source): Compiled {
    const key = JSON.stringify([this.#edition, source])
    // A module that passes on types is compiled with them and then without, and both forms are needed.
    const slot = source.types ? `${source.file}?values` : source.file
    let compiled = this.#known.get(key) ?? this.entries.read(slot, key)?.value
    if (!compiled) {
      // Only a process with a new module to compile pays for the parser.
      compiled = loadBundle<typeof Compiler>('compiler').compile(source)
      this.entries.write(slot, key, compiled)
    }
    this.#known.set(key, compiled)
    return compiled
  }
}
