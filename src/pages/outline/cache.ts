import path from 'node:path'
import { cacheFolder, prepareCacheFolder } from '../../cache/cache-folder.js'
import { Entries } from '../../cache/entries.js'
import type { Workspace } from '../../job/workspace.js'
import { ownEdition } from '../../runtime/own-package.js'
import type { Dialect, Outline } from './outline.js'

type Outlined = readonly [key: string, outline: Outline]

/**
 * Outlines by their texts, kept on disk so that a run parses only what has changed.
 * Each set of sources has one entry, which holds only what the last run used.
 */
export class Outlines {
  readonly #entries: Entries<readonly Outlined[]>
  readonly #stored: ReadonlyMap<string, Outline>
  readonly #used = new Map<string, Promise<Outline>>()
  #hasNew = false

  constructor(
    private readonly workspace: Workspace,
    private readonly sources: string,
  ) {
    this.#entries = new Entries(path.join(cacheFolder(workspace.cwd), 'outlines'))
    this.#stored = new Map(this.#entries.read(sources, ownEdition())?.value)
  }

  of(markdown: string, dialect: Dialect = 'markdown'): Promise<Outline> {
    const key = `${dialect} ${markdown}`
    const outline = this.#used.get(key) ?? Promise.resolve(this.#stored.get(key) ?? this.#parse(markdown, dialect))
    this.#used.set(key, outline)
    return outline
  }

  async save(): Promise<void> {
    if (!this.#hasNew) return
    const results = await Promise.allSettled(
      [...this.#used].map(async ([key, outline]) => [key, await outline] as const),
    )
    const parsed = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []))
    prepareCacheFolder(this.workspace.cwd)
    this.#entries.write(this.sources, ownEdition(), parsed)
  }

  async #parse(markdown: string, dialect: Dialect): Promise<Outline> {
    this.#hasNew = true
    return (await import('./parse.js')).parseOutline(markdown, dialect)
  }
}
