import fs from 'node:fs'
import path from 'node:path'
import { cacheFolder, prepareCacheFolder } from '../cache/cache-folder.js'
import { Entries } from '../cache/entries.js'
import { digestOfText } from '../cache/facts.js'
import { InputError } from '../diagnostics/diagnostic.js'
import { LIMITS } from '../diagnostics/limits.js'
import { causeOf } from '../disk/file-errors.js'
import { writeAtomically } from '../disk/write-atomically.js'
import { posixWord } from '../emit/arguments/completions/quoting.js'
import { variableOf } from '../fork/run/environment.js'
import { requireNode } from '../fork/run/find-node.js'
import type { Job } from '../job/job.js'
import { commandScripts, readManifest } from '../job/manifest.js'
import { orUndefined } from '../js-utils/or-undefined.js'

/** The files that tests need in order to run. They are all in the cache's folder. */
export class Scratch {
  /** Where the programs of fences are saved. */
  readonly folder: string
  #isPrepared = false

  constructor(private readonly job: Job) {
    this.folder = path.join(cacheFolder(job.workspace.cwd), 'fences')
  }

  /** Saves a program under the digest of its text, and returns its path. */
  saveProgram(text: string, extension: string): string {
    const file = path.join(this.folder, `${digestOfText(text).replace(/\W/g, '')}.${extension}`)
    this.#save(file, text)
    return file
  }

  /** A value for `PATH` that has the package's own commands, and then those of its dependencies. */
  pathWithCommands(): string {
    const { workspace } = this.job
    const launchers = [...commandScripts(readManifest(this.job) ?? {})].map(([command, script]) => {
      const file = this.job.dependOn(script)
      const hasOtherRuntime = /^#!(?!.*\bnode\b)/.test(orUndefined(() => fs.readFileSync(file, 'utf8')) ?? '')
      return { command: path.basename(command), words: hasOtherRuntime ? [file] : [requireNode().path, file] }
    })
    const folder = path.join(this.folder, '../commands', digestOfText(JSON.stringify(launchers)).replace(/\W/g, ''))
    for (const { command, words } of launchers) {
      if (process.platform === 'win32') {
        this.#save(path.join(folder, `${command}.cmd`), `@${words.map((word) => `"${word}"`).join(' ')} %*\r\n`)
      } else {
        const line = words.map(posixWord).join(' ')
        this.#save(path.join(folder, command), `#!/bin/sh\nexec ${line} "$@"\n`, 0o755)
      }
    }
    return [folder, workspace.resolve('node_modules/.bin'), variableOf(process.env, 'PATH')].join(path.delimiter)
  }

  #save(file: string, text: string, mode?: number): void {
    if (!this.#isPrepared) {
      this.#isPrepared = true
      prepareCacheFolder(this.job.workspace.cwd)
      new Entries(this.folder).prune(LIMITS.cacheEntries)
    }
    try {
      if (orUndefined(() => fs.readFileSync(file, 'utf8')) !== text) writeAtomically(file, text)
      if (mode) fs.chmodSync(file, mode)
    } catch (error) {
      throw new InputError(`Cannot write to ${this.job.workspace.relative(path.dirname(file))}: ${causeOf(error)}.`)
    }
  }
}
