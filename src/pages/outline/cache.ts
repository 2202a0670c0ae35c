import { hash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { cacheFolder, prepareCacheFolder } from '../../source/cache-folder.js'
import { ownVersion } from '../../source/own-package.js'
import type { Workspace } from '../../source/workspace.js'
import { writeAtomically } from '../../source/write-atomically.js'
import type { Outline } from './outline.js'

const digest = (text: string): string => hash('sha256', text, 'base64url')

/**
 * Outlines by the content of their texts, kept on disk so that a run parses only what has changed.
 * Each set of sources has one file, which holds only what the last run used.
 */
export class Outlines {
  readonly #cwd: string
  readonly #file: string
  readonly #stored: Readonly<Record<string, Outline>>
  readonly #used = new Map<string, Promise<Outline>>()
  #hasNew = false

  constructor(workspace: Workspace, sources: string) {
    this.#cwd = workspace.cwd
    this.#file = path.join(cacheFolder(workspace.cwd), `outlines-${hash('sha256', sources).slice(0, 12)}`)
    this.#stored = load(this.#file)
  }

  of(markdown: string): Promise<Outline> {
    const key = digest(markdown)
    const outline = this.#used.get(key) ?? Promise.resolve(this.#stored[key] ?? this.#parse(markdown))
    this.#used.set(key, outline)
    return outline
  }

  async save(): Promise<void> {
    if (!this.#hasNew) return
    prepareCacheFolder(this.#cwd)
    try {
      const entries = await Promise.all([...this.#used].map(async ([key, outline]) => [key, await outline]))
      const json = JSON.stringify(Object.fromEntries(entries))
      writeAtomically(this.#file, `${seal(json)}\n${json}`)
    } catch {
      // A project that cannot keep a cache is only slower.
    }
  }

  async #parse(markdown: string): Promise<Outline> {
    this.#hasNew = true
    return (await import('./parse.js')).parseOutline(markdown)
  }
}

/** Differs if the entries are damaged, or were made by another version. */
function seal(json: string): string {
  return digest(`${ownVersion()}\n${json}`)
}

function load(file: string): Record<string, Outline> {
  try {
    const [sealed, json = ''] = fs.readFileSync(file, 'utf8').split('\n')
    return sealed === seal(json) ? JSON.parse(json) : {}
  } catch {
    return {}
  }
}
